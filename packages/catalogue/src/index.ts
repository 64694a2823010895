export { backtestCatalogue, planCatalogue } from './catalogue.js';
export type { CatalogueBacktestOptions, CataloguePlanOptions } from './catalogue.js';
export type { CatalogueOptions, CatalogueResult } from './catalogue.js';
