import { HOSTS, loadJsdom } from './hosts.js';

export { childrenOf, elementsOf } from './elements.js';

/** Loads only the named parsers: each library takes a while in Jest. */
export async function parsersFor(...names) {
  const parsers = {};
  for (const name of names) {
    parsers[name] = await (name === 'jsdom' ? loadJsdom('jsdom-26') : HOSTS[name]());
  }
  return parsers;
}

export const ALL_HOSTS = Object.keys(HOSTS);

export const page = (body) => `<!DOCTYPE html><html><head></head><body>${body}</body></html>`;

export const idOf = (element) =>
  element.attribs ? element.attribs.id : element.getAttribute('id');

/** The ids of some elements, as one string. */
export const ids = (elements) => [...elements].map(idOf).join(' ');

/** The same tree with nothing but its public API: no symbol can be seen, so every probe fails. */
export function publicOnly(root) {
  const proxies = new WeakMap();
  const targets = new WeakMap();
  function hide(value) {
    if (value === null || typeof value !== 'object') return value;
    if (!proxies.has(value)) {
      const proxy = new Proxy(
        {},
        {
          has: (_, key) => typeof key === 'string' && key in value,
          get(_, key) {
            if (typeof key === 'symbol') return undefined;
            const member = value[key];
            if (typeof member !== 'function') return hide(member);
            return (...args) =>
              hide(
                member.apply(
                  value,
                  args.map((one) => targets.get(one) ?? one),
                ),
              );
          },
        },
      );
      proxies.set(value, proxy);
      targets.set(proxy, value);
    }
    return proxies.get(value);
  }
  return hide(root);
}
