import { readFileSync } from 'node:fs';
import { Comment, Converter, ReflectionKind } from 'typedoc';

/** TypeDoc calls a module `dal/src`. This gives it its package's name and description. */
function asPackages(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (_, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const manifest = new URL(`../../packages/${reflection.name}/../package.json`, import.meta.url);
    const { name, description } = JSON.parse(readFileSync(manifest, 'utf8'));
    reflection.name = name;
    reflection.comment = new Comment([{ kind: 'text', text: description }]);
  });
}

export default {
  name: 'API reference',
  entryPoints: ['../../packages/*/src/index.ts'],
  tsconfig: '../../tsconfig.json',
  plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme', asPackages],
  out: 'api',
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true,
  validation: { notExported: false },
  disableSources: true,
  excludeExternals: true,

  // One page a package, with what can be called before the types that it takes.
  router: 'module',
  flattenOutputFiles: true,
  excludeScopesInPaths: true,
  groupOrder: ['Functions', 'Variables', 'Classes', '*'],
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  sanitizeComments: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  propertyMembersFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true },
  sidebar: { autoConfiguration: false },
};
