/** A file named `*.KIND.test.ts` runs only where the variable beside its kind is set. */
const needs = {
  slow: 'RECOURSE_SLOW',
  data: 'RECOURSE_DATA',
  redis: 'RECOURSE_REDIS',
  browser: 'RECOURSE_CHROMIUM',
  release: 'RECOURSE_RELEASE',
};

export default {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['./scripts/jest-transformer.js', { useESM: true }] },
  testMatch: ['**/test/**/*.test.ts'],
  testPathIgnorePatterns: Object.entries(needs)
    .filter(([, variable]) => !process.env[variable])
    .map(([kind]) => `\\.${kind}\\.test\\.ts$`)
    .concat('/node_modules/'),
  moduleNameMapper: {
    '^@recourse/([^/]+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
    '^@recourse/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  testSequencer: './scripts/jest-sequencer.js',
  // Jest would keep a core for itself, which on two cores is half of them.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
