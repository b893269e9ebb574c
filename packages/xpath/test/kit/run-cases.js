// Runs cases of the form `{expression, context, expect}`. It also runs inside Chromium.

function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return error.name === 'SelectorError' ? 'error' : String(error.stack);
  }
}

/** The cases that `select` or `select1` gets wrong, each with what it gave. */
export function failuresOf({ select, select1 }, book, cases, options) {
  return cases.flatMap(({ expression, context, expect }) => {
    const node = book.nodeAt(context);
    const all = outcomeOf(() => book.describe(select(expression, node, options)));
    const first = outcomeOf(() => {
      const found = select1(expression, node, options);
      return book.describe(Array.isArray(expect) ? (found ? [found] : []) : found);
    });
    const wanted = [expect, Array.isArray(expect) ? expect.slice(0, 1) : expect];
    const [got, expected] = [[all, first], wanted].map((pair) => JSON.stringify(pair));
    return got === expected ? [] : [{ expression, context, expected, got }];
  });
}
