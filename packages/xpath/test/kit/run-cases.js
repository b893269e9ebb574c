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
    // The two differ only where there are nodes to choose from.
    const hasNodes = Array.isArray(expect) && expect.length > 0;
    const first = hasNodes && outcomeOf(() => book.addressOf(select1(expression, node, options)));
    const wanted = [expect, hasNodes && expect[0]];
    const [got, expected] = [[all, first], wanted].map((pair) => JSON.stringify(pair));
    return got === expected ? [] : [{ expression, context, expected, got }];
  });
}
