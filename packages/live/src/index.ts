export type { StoredRecord } from './documents.js';
export { StorageError, StoreError } from './errors.js';
export { createStore, openStore } from './store.js';
export type {
  Advice,
  CommitOptions,
  ObserveOptions,
  Progress,
  RenewOptions,
  Status,
  Step,
  Store,
  StoreOptions,
} from './types.js';
