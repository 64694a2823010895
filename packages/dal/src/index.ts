export type { LearnerChoice, LearnerName } from './choose-learner.js';
export { dal, type DalOptions } from './dal.js';
