export { analyse, type AnalyseOptions, type Analysis } from './analyse';
export { identifier, isIdentifier, join, js, lines, takeStrings, type Code } from './emit/code';
export { emitLink, emitLinkBody, type EmitOptions } from './emit/link';
export { emitProgram } from './emit/program';
export type { Entry } from './emit/search';
export * from './plan';
export { planOf } from './planner';
