export { backUpStore, restoreStore } from './backup.js';
export { createCatalogue, isCatalogue, openCatalogue } from './catalogue/catalogue.js';
export type { Catalogue, CatalogueOptions, ItemBatch, ItemTable } from './catalogue/types.js';
export type { Listing, Listings, Results } from './catalogue/types.js';
export type { Change, Reading, StoredRecord } from './documents.js';
export { StorageError, StoreError } from './errors.js';
export { createStore, openStore } from './store.js';
export type * from './types.js';
