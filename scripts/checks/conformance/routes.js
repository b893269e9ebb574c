// The ways from a selector to its results. All must give the same answers.

const walk = (options) => ({ ...options, emulate: true, auto_index: false });

export function liveRoutes({ joyquery, selectAll, index }) {
  return {
    default: () => (selector, context, options) => joyquery(selector, context, null, options).get(),
    emulated: () => (selector, context, options) => selectAll(selector, context, walk(options)),
    streamed: () => (selector, context, options) => [
      ...joyquery(selector, context, null, walk(options)),
    ],
    indexed: () => (selector, context, options) => {
      const handle = index(context, options);
      try {
        return selectAll(selector, context, walk(options));
      } finally {
        handle.dispose();
      }
    },
  };
}

/** `modules` has a precompiled module for each file, without the selectors that were refused. */
export function precompiledRoutes(modules) {
  return {
    precompiled(file) {
      const bySelector = new Map(
        Object.values(modules[file]).map((compiled) => [compiled.selector, compiled]),
      );
      return (selector, context, { xml }) => {
        if (bySelector.has(selector)) return bySelector.get(selector)(context, null, { xml }).get();
        throw Object.assign(new SyntaxError('Refused by the compiler'), { name: 'SelectorError' });
      };
    },
  };
}

/** `compile` starts in the last tier that there is: generated code, or closures where that is forbidden. */
export function compiledRoute({ compile }) {
  return () => (selector, context, options) => compile(selector, walk(options)).all(context);
}

/** `tiering` is the engine's own. Each route throws if a tier that it does not name has run. */
export function tierRoutes({ joyquery }, tiering) {
  const routeWith = (settings, tiers) => () => (selector, context, options) => {
    const usual = { ...tiering };
    const ran = new Set();
    const search = () => joyquery(selector, context, null, walk(options)).get();
    joyquery.cache.clear();
    Object.assign(tiering, settings, { onEmit: (tier) => ran.add(tier) });
    try {
      const [first, second] = [search(), search()];
      const isSame = first.length === second.length && first.every((one, at) => one === second[at]);
      if (!isSame) throw new Error('The tiers disagree');
      // A selector that finds nothing may have run no test, and so never reach the switch.
      const isAsNamed = [...ran].join() === tiers || (first.length === 0 && tiers.includes(','));
      if (!isAsNamed) throw new Error(`Expected to run in ${tiers}, but ran in ${[...ran]}`);
      return first;
    } finally {
      Object.assign(tiering, usual);
    }
  };
  return {
    generated: routeWith({ firstTier: 'generated' }, 'generated'),
    'across the switch': routeWith({ hotTests: 0 }, 'closures,generated'),
  };
}
