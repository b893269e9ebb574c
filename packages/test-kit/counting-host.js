/** The same host, which adds one to `counter.visits` at each call, and for each candidate. */
export function countingHost(host, counter) {
  const counted =
    (member) =>
    (...args) => {
      counter.visits++;
      return member(...args);
    };
  const members = Object.entries(host).map(([key, member]) => [
    key,
    typeof member === 'function' ? counted(member) : member,
  ]);
  return {
    ...Object.fromEntries(members),
    collect: (query, root, hint, passes, limit) =>
      host.collect(query, root, hint, counted(passes), limit),
  };
}
