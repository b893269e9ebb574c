// For people and for checks. It loads acorn and astring, so the query path never imports it.

export { printPlan } from './print-plan';
export { checkSource, prettySource } from './source';
