// The form lives in the fragment of the page's address, which no server is sent.

import type { Question } from '../messages';
import { deflate, inflate } from './deflate';
import { DEFAULTS } from './examples';
import { fitsInField, MAX_LENGTH, THE_LIMITS } from './limits';

/** Browsers refuse an address of a megabyte or two. */
const MAX_FRAGMENT_LENGTH = 500_000;

const SAMPLE_SHOWN = 'This is the sample, not the markup that the address was made for';

export interface Opened {
  readonly question: Question;
  /** Says why the markup is not the one that the address stands for. */
  readonly notice?: string;
}

/** A link that is written by hand has plain `markup`. */
async function markupIn(fields: URLSearchParams): Promise<{ markup: string; notice?: string }> {
  const sample = (reason: string) => ({
    markup: DEFAULTS.markup,
    notice: `${SAMPLE_SHOWN}: ${reason}`,
  });
  if (fields.has('omitted')) return sample('that was too long, and was left out.');
  const deflated = fields.get('deflated');
  try {
    const markup =
      deflated === null
        ? (fields.get('markup') ?? DEFAULTS.markup)
        : await inflate(deflated, MAX_LENGTH);
    return fitsInField(markup) ? { markup } : sample(THE_LIMITS);
  } catch {
    return sample('the address is damaged or cut short.');
  }
}

/** Never throws: what is missing or damaged takes its default. */
export async function fromFragment(fragment: string): Promise<Opened> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const { markup, notice } = await markupIn(fields);
  const dialect = fields.get('dialect');
  const format = fields.get('format');
  const question: Question = {
    selector: fields.get('selector') ?? DEFAULTS.selector,
    markup,
    dialect: dialect === 'css' || dialect === 'jquery' ? dialect : DEFAULTS.dialect,
    format: format === 'html' || format === 'xml' ? format : DEFAULTS.format,
  };
  return { question, notice };
}

export async function toFragment(
  question: Question,
): Promise<{ fragment: string; isWhole: boolean }> {
  const fields = new URLSearchParams();
  for (const name of ['selector', 'dialect', 'format'] as const) {
    if (question[name] !== DEFAULTS[name]) fields.set(name, question[name]);
  }
  // The markup goes last, so a link that is cut short keeps the rest.
  if (question.markup !== DEFAULTS.markup) fields.set('deflated', await deflate(question.markup));
  const fits = (): boolean => String(fields).length <= MAX_FRAGMENT_LENGTH;
  const isWhole = fits();
  if (!isWhole && fields.has('deflated')) {
    fields.delete('deflated');
    fields.set('omitted', 'markup');
  }
  if (!fits()) fields.delete('selector');
  return { fragment: `#${fields}`, isWhole };
}
