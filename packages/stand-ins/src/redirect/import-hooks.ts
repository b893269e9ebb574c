// The hooks that `module.register` runs on a thread of their own.

import type { ResolveHook } from 'node:module';
import { isReplaced } from './stand-ins';

export const resolve: ResolveHook = (specifier, context, nextResolve) =>
  isReplaced(specifier)
    ? { url: new URL(`${specifier}.mjs`, import.meta.url).href, shortCircuit: true }
    : nextResolve(specifier, context);
