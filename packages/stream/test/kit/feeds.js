export async function untilFailure(iterable) {
  const found = [];
  try {
    for await (const one of iterable) found.push(one);
    return { found };
  } catch (error) {
    return { found, error };
  }
}

export async function collect(iterable) {
  const { found, error } = await untilFailure(iterable);
  if (error) throw error;
  return found;
}

/** A chunk for each item. It tells how many it has given, and whether it has been closed. */
export function endlessFeed(encode = (text) => text) {
  async function* chunks() {
    try {
      yield encode('<rss><channel>');
      while (++feed.given < 10_000) yield encode(`<item n="${feed.given}">${feed.given}</item>`);
      throw new Error('The reading should have ended long ago');
    } finally {
      feed.isClosed = true;
    }
  }
  const feed = { given: 0, isClosed: false, chunks: chunks() };
  return feed;
}
