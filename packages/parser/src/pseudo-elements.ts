import { lowerCase, suggestion } from '@joyquery/core';
import { AXES, type Part, type Pseudo } from './ast';
import type { TokenStream } from './token-stream';

/** These may be written with one colon. */
export const LEGACY_PSEUDO_ELEMENTS = ['before', 'after', 'first-line', 'first-letter'];

const PLAIN = [
  ...LEGACY_PSEUDO_ELEMENTS,
  ...(
    'backdrop checkmark column cue details-content file-selector-button grammar-error marker ' +
    'picker-icon placeholder scroll-marker scroll-marker-group search-text selection ' +
    'spelling-error target-text view-transition'
  ).split(' '),
];
const FUNCTIONAL =
  /^(cue|highlight|part|picker|scroll-button|slotted|view-transition-(group|image-pair|old|new))$/;

export const isPseudoElement = (part: Part): boolean => part.type === 'pseudo-element';

/** `previous` is the part before it, which may be a misspelt axis. */
export function checkPseudoElement(stream: TokenStream, pseudo: Pseudo, previous?: Part): void {
  const name = lowerCase(pseudo.name);
  const isKnown = pseudo.arguments
    ? pseudo.arguments.length > 0 && FUNCTIONAL.test(name)
    : PLAIN.includes(name) || name.startsWith('-webkit-');
  if (isKnown || stream.syntax.anyPseudoElement) return;
  if (name === 'attr' || name === 'text') {
    const cure =
      'a selector finds only elements: read it from them, or use extract() with "a@href"';
    stream.fail(`Unknown pseudo-element "::${name}"; ${cure}`, pseudo.offset);
  }
  const axis = previous?.type === 'type' && previous.name && suggestion(previous.name, AXES);
  if (axis) stream.fail(`Unknown axis; did you mean "${axis}::"?`, previous.offset);
  stream.fail(`Unknown axis or pseudo-element "::${pseudo.name}"`, pseudo.offset);
}

export function mayFollowPseudoElement(pseudoElement: Pseudo, part: Part): boolean {
  const name = lowerCase(pseudoElement.name);
  if (part.type === 'pseudo-class') return /^(part|file-.*|details-.*|-webkit-.*)$/.test(name);
  if (part.type !== 'pseudo-element') return false;
  return (lowerCase(part.name) === 'marker' ? /^(before|after|part)$/ : /^(part|slotted)$/).test(
    name,
  );
}
