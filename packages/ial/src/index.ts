export {
  ial,
  planPredictions,
  type IalOptions,
  type PlannedOptions,
  type RollingOptions,
} from './ial.js';
