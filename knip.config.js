import manifest from './package.json' with { type: 'json' };

export default {
  // Jest maps `@recourse/*` to the source, so a test may use a package that its own does not list.
  ignoreIssues: { '**/test/**': ['unlisted'] },
  workspaces: {
    '.': {
      entry: ['scripts/*', 'benchmarks/*.js', 'examples/generate.js'],
      ignoreDependencies: [
        // For the bundle. test/manifests.test.ts holds them to what the packages list.
        ...Object.keys(manifest.dependencies),
      ],
    },
    'apps/docs': {
      // Knip's TypeDoc plugin fails on a plugin that is a function.
      typedoc: false,
      entry: ['typedoc.config.js'],
      // The examples import the packages, the site copies the web page, and each page imports Vue.
      ignoreDependencies: [/^@recourse\//, 'bench-app', 'vue', /^typedoc-/],
    },
    // date-holidays loads it. It is pinned because its later releases ask for Node 22.
    'packages/backtest': { ignoreDependencies: ['date-chinese'] },
    'packages/dal': { entry: ['test/*.check.ts'] },
    'packages/cli': { entry: ['src/workers/perform.ts'] },
    test: { ignoreDependencies: ['verdaccio'] },
  },
};
