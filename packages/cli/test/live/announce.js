// Preloaded into the command. It tells the parent, on descriptor 3, as a step's transaction begins
// ("b") and starts to write ("w"), so that kills are not wasted on Node's start-up.
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const { prototype } = createRequire(new URL('../../../live/', import.meta.url))('libsql');
const { exec } = prototype;
let writing = false;

prototype.exec = function (sql) {
  if (sql === 'BEGIN IMMEDIATE') writeSync(3, 'b');
  if (sql === 'COMMIT' && writing) writeSync(3, 'w');
  if (sql.startsWith('BEGIN')) writing = sql === 'BEGIN IMMEDIATE';
  return exec.call(this, sql);
};
