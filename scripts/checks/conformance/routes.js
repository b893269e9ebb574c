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
export function lastTierRoute({ compile }) {
  return () => (selector, context, options) => compile(selector, walk(options)).all(context);
}

/** One cached selector, run until it has gone through every tier. `tiering` is the engine's own. */
export function switchRoute({ joyquery }, tiering) {
  return () => (selector, context, options) => {
    const { hotWork } = tiering;
    const search = () => joyquery(selector, context, null, walk(options)).get();
    joyquery.cache.clear();
    tiering.hotWork = 2;
    try {
      const [first, ...later] = [search(), search(), search()];
      const isSame = (found) =>
        found.length === first.length && found.every((one, place) => one === first[place]);
      if (!later.every(isSame)) throw new Error('The tiers disagree');
      return first;
    } finally {
      tiering.hotWork = hotWork;
    }
  };
}
