// The state lives in the URL's fragment, which no server is sent.

import type { Question } from '../messages';
import { DEFAULTS } from './examples';

/** Longer values are left out: browsers refuse or cut very long URLs. */
export const MAX_LINKED_LENGTH = 50_000;

/** Never throws: what is missing, damaged or too long takes its default. */
export function fromFragment(fragment: string): Question {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const text = (name: 'selector' | 'markup'): string => {
    const value = fields.get(name);
    return value !== null && value.length <= MAX_LINKED_LENGTH ? value : DEFAULTS[name];
  };
  const dialect = fields.get('dialect');
  return {
    selector: text('selector'),
    markup: text('markup'),
    dialect: dialect === 'css' || dialect === 'jquery' ? dialect : 'joyquery',
    format: fields.get('format') === 'xml' ? 'xml' : 'html',
  };
}

export function toFragment(question: Question): string {
  const fields = new URLSearchParams();
  // The markup goes last, so a link that is cut short keeps the rest.
  for (const name of ['selector', 'dialect', 'format', 'markup'] as const) {
    const value = question[name];
    if (value !== DEFAULTS[name] && value.length <= MAX_LINKED_LENGTH) fields.set(name, value);
  }
  return `#${fields}`;
}
