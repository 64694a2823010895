import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { Inventory } from '../../src/internal.js';

/** The plain oracle. It follows each single unit, and shares no code with the kernel. */
class Units {
  now = 0;
  all = [];
  constructor(rules) {
    this.rules = rules;
  }
  here = (place) => this.all.filter((unit) => unit.place === place && unit.comes <= this.now);
  inTurn(place) {
    const sign = this.rules[place].issue === 'oldest' ? 1 : -1;
    return this.here(place).sort((a, b) => sign * (a.last - b.last) || 0);
  }
  order(place, count, delay) {
    const { leadTime, shelfLife } = this.rules[place];
    const comes = this.now + leadTime + delay;
    for (let n = 0; n < count; n++) this.all.push({ place, comes, last: comes + shelfLife - 1 });
  }
  transfer(from, to, count) {
    const comes = this.now + this.rules[to].leadTime;
    const sent = this.inTurn(from).filter(({ last }) => last >= comes);
    return sent.slice(0, count).map((unit) => Object.assign(unit, { place: to, comes })).length;
  }
  remove(gone) {
    this.all = this.all.filter((unit) => !gone.includes(unit));
    return gone.length;
  }
  ship = (place, count) => this.remove(this.inTurn(place).slice(0, count));
  expire = (place) => this.remove(this.here(place).filter(({ last }) => last === this.now));
}

const place = (leadTime, shelfLife, more) => ({
  ...{ leadTime, shelfLife, issue: 'oldest', storage: Infinity },
  ...more,
});

test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  'the kernel moves units as the oracle does, with delays and transfers: seed %d',
  (seed) => {
    const draws = random(seed);
    const upTo = (most) => Math.floor(draws.next() * (most + 1));
    const life = [1, 2, 4, 7, 8, Infinity][upTo(5)];
    const rules = [0, 1, 2].map(() =>
      place(upTo(3), life, { issue: upTo(1) ? 'oldest' : 'freshest' }),
    );
    const delays = Array.from({ length: 60 }, () => (seed % 2) * upTo(4));
    const [kernel, oracle] = [new Inventory(rules), new Units(rules)];
    const logs = [[], []];
    const both = (act) => [kernel, oracle].forEach((one, i) => logs[i].push(act(one)));
    for (const delay of delays) {
      const bought = upTo(20);
      kernel.order(0, bought);
      oracle.order(0, bought, delay);
      kernel.receive(({ placed }) => delays[placed]);
      for (const to of [1, 2]) {
        const wanted = upTo(9);
        both((one) => one.transfer(to - 1, to, wanted));
      }
      for (const k of rules.keys()) {
        const wanted = upTo(5);
        both((one) => [one.ship(k, wanted), one.expire(k)]);
        logs[0].push([kernel.shelves[k].onHand, kernel.position(k)]);
        logs[1].push([oracle.here(k).length, oracle.all.filter((u) => u.place === k).length]);
      }
      kernel.advance();
      oracle.now++;
    }
    expect(logs[0]).toEqual(logs[1]);
  },
);

test('a late order looks the same however late it will be', () => {
  const [soon, later] = [1, 9].map((delay) => {
    const inventory = new Inventory([place(1, 5)]);
    inventory.order(0, 10);
    inventory.advance();
    inventory.receive(() => delay);
    return [inventory.orders, inventory.stockAt(0)];
  });
  expect(soon).toEqual(later);
  expect(soon[0]).toMatchObject([{ units: 10, placed: 0, due: 1 }]);
});

test('units that expire before an order arrives leave room for it, and later arrivals take room', () => {
  const rules = [place(2, 3, { storage: 50 })];
  expect(new Inventory(rules, [{ onHand: [20, 10, 5], onOrder: [0, 8] }]).room(0)).toBe(37);
  expect(new Inventory(rules, [{ onHand: [20, 10, 5], onOrder: [0, 8, 0, 30] }]).room(0)).toBe(12);
});
