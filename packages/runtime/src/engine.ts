// For the packages that are built on the engine. None of it is public.

export { BoundedCache } from './bounded-cache';
export { executableOf, tiering } from './executable';
export type { Joyquery } from './joyquery';
export { liveProgram } from './live-program';
export { ProgramCache, type Cache } from './program-cache';
