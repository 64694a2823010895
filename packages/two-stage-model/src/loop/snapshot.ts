import { SnapshotError } from '../problem/errors.js';
import type { Problem } from '../problem/problem.js';
import type { Snapshot } from './types.js';

const FORMAT = 'recourse-snapshot';
const VERSION = 3;
/** Each part brings an older state up to date as it is read. */
const READABLE: readonly unknown[] = [1, 2, VERSION];

type Settings = Snapshot['settings'];

export function modelDigest(problem: Problem): string {
  const { sense, columns, firstStage, responseVariables, constraints, identity } = problem;
  const names = [firstStage.variables, constraints].map((list) => list.map(({ name }) => name));
  const targets = constraints.map(({ target }) => target);
  return digest([sense, columns, responseVariables, names, targets, identity]);
}

/** A snapshot that shares nothing with the policy. */
export function seal(model: string, settings: Settings, live: unknown): Snapshot {
  const state = copy(live);
  const checksum = digest([model, settings, state]);
  return { format: FORMAT, version: VERSION, model, settings: { ...settings }, state, checksum };
}

/** A copy of the state in a snapshot, once it has proved whole and to match `model` and `settings`. */
export function unseal(value: unknown, model: string, settings: Settings): unknown {
  const snapshot = (value ?? {}) as Partial<Snapshot>;
  if (snapshot.format !== FORMAT) {
    throw new SnapshotError(
      'This is not a Recourse snapshot. Pass the parsed result of snapshot().',
    );
  }
  if (typeof snapshot.version === 'number' && snapshot.version > VERSION) {
    throw new SnapshotError(
      `This snapshot has format version ${snapshot.version}, which is newer than this release ` +
        `reads (${VERSION}). Upgrade Recourse.`,
    );
  }
  const whole = snapshot.checksum === digest([snapshot.model, snapshot.settings, snapshot.state]);
  if (!whole || !READABLE.includes(snapshot.version)) {
    throw new SnapshotError('This snapshot is damaged: it does not match its checksum.');
  }
  if (snapshot.model !== model) {
    throw new SnapshotError('This snapshot is for another model. Use the one it was taken from.');
  }
  for (const [name, here] of Object.entries(settings)) {
    const there = snapshot.settings?.[name];
    // Version 1 did not record a strategy's inputs.
    if (there === here || (name === 'inputs' && snapshot.version === 1)) continue;
    if (name === 'inputs') {
      throw new SnapshotError(
        'This snapshot was taken with other predictions than this policy has. Give the same ' +
          'ones, or use carryOver() to start a new horizon with these.',
      );
    }
    throw new SnapshotError(
      `This snapshot was taken with ${name} ${there}, but this policy has ${name} ${here}.`,
    );
  }
  return copy(snapshot.state);
}

const copy = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Two FNV-1a lanes over JSON with sorted keys, as a database may reorder them. Not for secrets. */
export function digest(value: unknown): string {
  const text = JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
  let [a, b] = [0x811c9dc5, 0x811c9dc5];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(text.length - 1 - i), 0x01000193);
  }
  return [a, b].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}
