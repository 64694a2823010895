export { backtestCatalogue, planCatalogue } from './catalogue.js';
export type { CatalogueBacktestOptions, CataloguePlanOptions } from './catalogue.js';
export type { CatalogueOptions, CatalogueResult } from './catalogue.js';
export type { RangeConstraint } from './range/account.js';
export type { CurvePoint, RangeResult, RangeRival } from './range/result.js';
