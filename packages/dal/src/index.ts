export type { LearnerChoice, LearnerName } from './choose-seat.js';
export { dal, type DalOptions } from './dal.js';
