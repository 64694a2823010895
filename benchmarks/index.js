import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

/** Each is a script in this folder. It gets a process of its own, so none warms up another. */
const benchmarks = [
  'solvers',
  'forecast',
  'run',
  'streaming',
  'catalogue',
  'm5',
  'crashes',
  'night',
  'first-stage',
  'large-networks',
  'stock',
  'ablation',
];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !benchmarks.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${benchmarks.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const name of asked.length > 0 ? asked : benchmarks) {
  console.log(`## ${name}\n`);
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
