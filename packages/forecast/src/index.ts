export { recentRows } from './recent-rows.js';
export { seasonalForecast, type SeasonalOptions } from './seasonal.js';
