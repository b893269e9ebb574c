// The warning for a `:has()` or `:not()` that was probably meant as CSS, with both cures spelt out.

import { endOfComplex } from '@joyquery/parser';
import type { Ambiguity } from './lowering';

const MAX_QUOTED = 200;

type Insertion = readonly [offset: number, text: string];

function quote(selector: string, insertions: Insertion[]): string {
  let text = selector.slice(0, MAX_QUOTED);
  for (const [offset, inserted] of insertions.sort(([a], [b]) => b - a)) {
    if (offset <= MAX_QUOTED) text = text.slice(0, offset) + inserted + text.slice(offset);
  }
  return JSON.stringify(selector.length > MAX_QUOTED ? `${text}…` : text);
}

export function ambiguityWarning(selector: string, ambiguities: readonly Ambiguity[]): string {
  const asCss: Insertion[] = [];
  const asPath: Insertion[] = [];
  for (const { name, offset } of ambiguities) {
    if (offset >= MAX_QUOTED) continue;
    asPath.push([offset, 'self::']);
    if (name === 'has') asCss.push([offset, '* ']);
    else
      asCss.push([offset, ':is('], [endOfComplex(selector.slice(0, MAX_QUOTED + 1), offset), ')']);
  }
  return (
    `joyquery: in ${quote(selector, [])}, :${ambiguities[0].name}() starts at the element itself. ` +
    `For the CSS meaning write ${quote(selector, asCss)} or pass dialect: 'css'; ` +
    `${quote(selector, asPath)} says that this one is meant.`
  );
}
