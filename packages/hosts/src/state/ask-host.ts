// State that only the library knows, such as `:hover`, is put to the element's own `matches`.

import { isRoot, once, treeTop, type Query, type Predicate } from '@joyquery/core';
import { has, htmlName, is, live, mayBeCustom } from './elements';

type Precondition = <N>(element: N, query: Query<N>) => ReturnType<Predicate<N>>;

const named =
  (names: RegExp): Precondition =>
  (element, query) =>
    names.test(htmlName(element, query));

const isMedia = named(/^(audio|video)$/);
const isField = named(/^(input|select|textarea)$/);

const isFullscreen: Precondition = (element, query) =>
  ['fullscreenElement', 'webkitFullscreenElement'].some(
    (property) => live(treeTop(query), property, query) === query.host.wrap(element),
  );

/** What an element needs before the library is asked. One answer can take nwsapi most of a second. */
const PRECONDITIONS: Partial<Record<string, Precondition>> = {
  ':-webkit-autofill': isField,
  ':active-view-transition': (element, query) => isRoot(query, element),
  ':autofill': isField,
  ':buffering': isMedia,
  ':fullscreen': isFullscreen,
  ':modal': (element, query) =>
    (is(element, 'dialog', query) && has(element, 'open', query)) || isFullscreen(element, query),
  ':muted': isMedia,
  ':paused': isMedia,
  ':picture-in-picture': named(/^video$/),
  ':playing': isMedia,
  ':popover-open': (element, query) => has(element, 'popover', query),
  ':seeking': isMedia,
  ':stalled': isMedia,
  ':volume-locked': isMedia,
};

export function askHost<N>(element: N, pseudoClass: string, query: Query<N>): boolean {
  const precondition = pseudoClass.startsWith(':state(') ? mayBeCustom : PRECONDITIONS[pseudoClass];
  if (precondition && !precondition(element, query)) return false;
  const refused = once(query, askHost, () => new Set<string>());
  if (refused.has(pseudoClass)) return false;
  try {
    return (query.host.wrap(element) as Partial<Element>).matches?.(pseudoClass) ?? false;
  } catch {
    refused.add(pseudoClass);
    return false;
  }
}
