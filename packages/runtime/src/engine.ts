// For the packages that are built on the engine. None of it is public.

export { BoundedCache, clearCaches } from './bounded-cache';
export type { Joyquery } from './joyquery';
export { liveProgram, LiveProgram } from './live-program';
export { ProgramCache, type Cache } from './program-cache';
export { RuleSet, type RuleMatcher } from './rule-set';
export { searchSharing } from './shared-search';
export { tiering, type Tier } from './tiering';
