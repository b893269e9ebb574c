// The filters of a field. Each gives `null` where it cannot convert.

import { SelectorError } from '@joyquery/core';
import { unknownName } from '../errors';
import { firstNumber } from './number';
import { largestCandidate } from './srcset';

/** What a filter may ask about the place that its value came from. */
export interface Surroundings {
  /** `null` if there is no absolute URL to be had. */
  absolute(url: string): string | null;
  decimalMark(): string;
}

export interface Filter {
  apply(value: string | number | boolean, surroundings: Surroundings): unknown;
  readonly readsUntidied?: boolean;
  readonly usesLanguage?: boolean;
  readonly usesBase?: boolean;
}

/** A filter as written in a field, with offsets for messages. */
export interface FilterCall {
  readonly name: string;
  /** The name with its arguments. */
  readonly text: string;
  readonly offset: number;
  readonly arguments: readonly { readonly text: string; readonly offset: number }[];
}

export const FILTER_NAMES = ['number', 're', 'url', 'srcset', 'json'];

/** An empty URL would give the page's own address, and so hide a fallback. */
const absolute = (url: string | null, surroundings: Surroundings): string | null =>
  url?.trim() ? surroundings.absolute(url) : null;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return null;
  }
}

const WITHOUT_ARGUMENTS: Record<string, Filter> = {
  number: {
    usesLanguage: true,
    apply: (value, surroundings) =>
      typeof value === 'number'
        ? value
        : firstNumber(String(value), () => surroundings.decimalMark()),
  },
  url: {
    usesBase: true,
    apply: (value, surroundings) => absolute(String(value), surroundings),
  },
  srcset: {
    usesBase: true,
    apply: (value, surroundings) => absolute(largestCandidate(String(value)), surroundings),
  },
  json: { readsUntidied: true, apply: (value) => parseJson(String(value)) },
};

function patternFilter(call: FilterCall, field: string): Filter {
  const [source, flags, extra] = call.arguments;
  if (source === undefined || extra !== undefined) {
    throw new SelectorError('Expected re("pattern") or re("pattern", "flags")', field, call.offset);
  }
  let pattern: RegExp;
  try {
    pattern = new RegExp(source.text, flags?.text);
  } catch (error) {
    const { message } = error as Error;
    throw new SelectorError(
      message,
      field,
      (/flags/.test(message) ? (flags ?? source) : source).offset,
    );
  }
  return {
    apply(value) {
      // The flags `g` and `y` would go on from the last value's match.
      pattern.lastIndex = 0;
      const match = pattern.exec(String(value));
      return match && (match[1] ?? match[0]);
    },
  };
}

export function compileFilter(call: FilterCall, field: string): Filter {
  const { name, offset } = call;
  if (!FILTER_NAMES.includes(name)) {
    const advice = `the filters are ${FILTER_NAMES.join(', ')}, and a fallback follows "||"`;
    throw new SelectorError(unknownName('filter', name, FILTER_NAMES, advice), field, offset);
  }
  if (name === 're') return patternFilter(call, field);
  if (call.arguments.length === 0) return WITHOUT_ARGUMENTS[name];
  throw new SelectorError(
    `The filter "${name}" takes no argument`,
    field,
    call.arguments[0].offset,
  );
}

export function applyFilters(
  filters: readonly Filter[],
  input: unknown,
  surroundings: Surroundings,
): unknown {
  let value = input;
  for (const filter of filters) {
    // `null`, or an array or object from `json`.
    if (typeof value === 'object') return null;
    value = filter.apply(value as string | number | boolean, surroundings);
  }
  return value;
}
