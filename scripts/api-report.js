// Compares each built package's public API with its report in api/. With --update, it writes the
// reports instead. Every line of a report is a promise, so a line that goes is a break to review.
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { publicPackages } from './pnpm.js';

const update = process.argv.includes('--update');
const root = join(import.meta.dirname, '..');
const ignored = { default: { logLevel: 'none' } };

const configOf = (path) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(path, 'package.json'),
    configObject: {
      projectFolder: path,
      mainEntryPointFilePath: join(path, 'dist/index.d.ts'),
      newlineKind: 'lf',
      compiler: { tsconfigFilePath: join(path, 'tsconfig.json') },
      apiReport: {
        enabled: true,
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, 'node_modules/.cache/api'),
        // A type that is not exported still shapes the functions that take it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: ignored, tsdocMessageReporting: ignored },
    },
  });

for (const { name, path } of publicPackages()) {
  const { apiReportChanged, errorCount } = Extractor.invoke(configOf(path), {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message) => (message.handled = message.logLevel === 'info'),
  });
  if (errorCount === 0 && (update || !apiReportChanged)) continue;
  console.error(`The API of ${name} has changed. If that is meant, run "pnpm api --update".`);
  process.exitCode = 1;
}
