import { expect, test } from '@jest/globals';
import { letterOf, Outbox } from '../src/workers/outbox.js';
import { pack, share, unpack } from '../src/workers/parcel.js';

const jobOf = (title, forecast) => ({ kind: 'item', spec: { title, forecast, rows: [[1], [2]] } });

test('a shared value travels apart from its jobs, and is parsed once', () => {
  const forecast = share({ header: ['north'], cells: [['12345']] });
  const [a, b] = ['a', 'b'].map((title) => pack(jobOf(title, forecast)));
  expect(a.body).not.toContain('12345');
  expect(a.inputs[0]).toBe(b.inputs[0]);
  expect(unpack(a)).toEqual(jobOf('a', forecast));
  expect(unpack(a).spec.forecast).toBe(unpack(b).spec.forecast);
});

test("a job's id changes with its shared value", () => {
  const idWith = (value) => letterOf(pack(jobOf('a', share([value])))).id;
  expect(idWith(1)).toBe(idWith(1));
  expect(idWith(1)).not.toBe(idWith(2));
});

test('the outbox is full at 32 MB, until a job is done', () => {
  const outbox = new Outbox();
  const body = Buffer.alloc(8e6);
  const fullAfter = (id) => (outbox.hold({ id, body }), outbox.isFull);
  expect(['a', 'b', 'c', 'd'].map(fullAfter)).toEqual([false, false, false, true]);
  outbox.forget('b');
  expect(outbox.isFull).toBe(false);
});
