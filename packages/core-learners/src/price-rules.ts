// The table of price rules. A line here exports a rule, names it for the policies, the command and
// the web page (`debtPrices` is `debt`), and enrols it in the conformance tests.
export { debtPrices } from './debt.js';
export { hedgePrices, hedgeSampledPrices } from './hedge-prices.js';
