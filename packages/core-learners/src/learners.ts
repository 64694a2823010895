// The table of learners. A line here exports a learner, names it for DAL and the command
// (`adaHedge` is `ada-hedge`), and enrols it in the conformance tests.
export { adaHedge, exp3, hedge } from './experts.js';
export { ogd, scaleFreeOgd, trackingOgd } from './gradient-descent.js';
