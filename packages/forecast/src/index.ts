export type { Holidays } from './known/holidays.js';
export { recentRows } from './recent-rows.js';
export { seasonalForecast, type SeasonalOptions } from './seasonal.js';
export { emptyPool, updatePool, type Pool } from './pool/pool.js';
export { pooledForecast } from './pool/pooled.js';
export type { SharedPast } from './pool/shared.js';
