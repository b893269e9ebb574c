// For the packages that are built on the engine. None of it is public.

export { BoundedCache } from './bounded-cache';
export { executableOf } from './executable';
export { tiering } from './metered';
export type { Joyquery } from './joyquery';
export { liveProgram } from './live-program';
export { ProgramCache, type Cache } from './program-cache';
