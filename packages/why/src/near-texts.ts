// For a test such as `:contains(founded)`, the texts that nearly pass it.

import { decodeEscapes, type Part, type Pseudo } from '@joyquery/parser';
import { similarWords } from './similar';

const TEXT_TESTS = ['contains', 'icontains', 'has-text', 'text-is'];

export const isTextTest = (part: Part): part is Pseudo =>
  part.type === 'pseudo-class' && TEXT_TESTS.includes(part.name);

export function wantedText(test: Pseudo): string {
  const argument = test.arguments?.[0];
  if (argument?.type === 'text') return decodeEscapes(argument.source);
  return argument?.type === 'string' ? argument.value : '';
}

export const withText = (test: Pseudo, value: string): Pseudo => ({
  ...test,
  arguments: [{ type: 'string', offset: 0, value }],
});

export function nearTexts(test: Pseudo, texts: readonly string[]): string[] {
  const wanted = wantedText(test);
  if (test.name === 'text-is') return similarWords(wanted, texts);
  // The other tests pass on a part of the text, so only that part is offered.
  const anyCase = new RegExp(wanted.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i');
  const recased = texts.flatMap((text) => anyCase.exec(text) ?? []).filter((one) => one !== wanted);
  if (recased.length > 0) return similarWords(wanted, recased);
  const words = new Set(texts.flatMap((text) => text.match(/[\p{L}\p{N}]+/gu) ?? []));
  return similarWords(wanted, [...words, ...texts]);
}
