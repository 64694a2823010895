// Preloaded into the command. It tells the parent, on descriptor 3, as a step's transaction begins
// ("b") and starts to write ("w"), so that kills are not wasted on Node's start-up.
import { readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const { prototype } = createRequire(new URL('../../../live/', import.meta.url))('libsql');
const { exec } = prototype;
const doomedAt = new URL(import.meta.url).searchParams.get('doomedAt');
let writing = false;

function announce(mark) {
  writeSync(3, mark);
  // A busy parent may be late with its kill, so the command waits for it before printing its result.
  // It waits on its input, which closes if the parent dies first.
  if (mark === doomedAt) process.stdout.write = () => readSync(0, Buffer.alloc(1));
}

prototype.exec = function (sql) {
  if (sql === 'BEGIN IMMEDIATE') announce('b');
  if (sql === 'COMMIT' && writing) announce('w');
  if (sql.startsWith('BEGIN')) writing = sql === 'BEGIN IMMEDIATE';
  return exec.call(this, sql);
};
