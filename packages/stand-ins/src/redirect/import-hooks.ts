// The hooks that `module.register` runs on a thread of their own.

import type { ResolveHook } from 'node:module';
import { hasStandIn, isReplaced } from './replaced';

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  if (!hasStandIn(specifier)) return nextResolve(specifier, context);
  const original = await Promise.resolve(nextResolve(specifier, context)).catch(() => undefined);
  return isReplaced(specifier, original?.url, context.parentURL)
    ? { url: new URL(`${specifier}.mjs`, import.meta.url).href, shortCircuit: true }
    : original!;
};
