// The library's messages name its options. Here they are put in terms of the page's switches.

import { SelectorError } from '@joyquery/core';
import { describeError, type Root } from '@joyquery/reader';
import type { Hint } from '@joyquery/why';
import type { Advice, Fix } from '../messages';
import { clip } from './clip';

const MAX_TEXT = 400;
const EXCERPT_RADIUS = 40;

const UNKNOWN_PREFIX = /^Unknown namespace prefix "([^"]*)"/;
const ADVICE_ON_OPTIONS = / with "namespaces"|: give it in "(?:variables|functions)"/;

export const READ_AS_HTML: Fix = { format: 'html' };

function excerptOf({ selector, offset }: SelectorError): Advice['excerpt'] {
  const characters = (text: string): string[] => [...text.replace(/[\p{Cc}\s]/gu, ' ')];
  const before = characters(selector.slice(0, offset));
  const [fault = ' ', ...after] = characters(selector.slice(offset));
  return {
    before: (before.length > EXCERPT_RADIUS ? '…' : '') + before.slice(-EXCERPT_RADIUS).join(''),
    fault,
    after: after.slice(0, EXCERPT_RADIUS).join('') + (after.length > EXCERPT_RADIUS ? '…' : ''),
  };
}

function prefixAdvice(prefix: string, selector: string, document: Root): Advice {
  if (document.isHtml) {
    return {
      text: `The markup is read as HTML, which has no prefix "${prefix}". Set "Read as" to XML, or match the name with its colon.`,
      fixes: [{ format: 'xml' }, { selector: selector.replaceAll(`${prefix}|`, `${prefix}\\:`) }],
    };
  }
  const declared = Object.keys(document.namespaces).join(', ');
  const others = declared === '' ? '' : ` It declares ${declared}.`;
  return {
    text: clip(`The markup declares no prefix "${prefix}".${others}`, MAX_TEXT),
    fixes: [{ selector: selector.replaceAll(`${prefix}|`, '*|') }],
  };
}

export function errorAdvice(error: unknown, document: Root): Advice {
  if (!(error instanceof SelectorError)) return { text: clip(describeError(error), MAX_TEXT) };
  // The message ends with two lines of excerpt, for a terminal.
  const reason = error.message
    .split('\n')
    .slice(0, -2)
    .join(' ')
    .replace(ADVICE_ON_OPTIONS, '')
    .replace(/use select\(\) from "joyquery\/xpath"/, 'start with "xpath="');
  const prefix = UNKNOWN_PREFIX.exec(reason)?.[1];
  const advice = prefix
    ? prefixAdvice(prefix, error.selector, document)
    : { text: clip(reason, MAX_TEXT) };
  return { ...advice, excerpt: excerptOf(error) };
}

export function warningAdvice(warning: string): Advice {
  const text = warning
    .replace(/^joyquery: in/, 'In')
    .replace("pass dialect: 'css'", 'set "Dialect" to CSS');
  return { text, fixes: text.includes('"Dialect"') ? [{ dialect: 'css' }] : [] };
}

export function hintAdvice({ message, selector, dialect }: Hint): Advice {
  const fix: Fix = { ...(selector && { selector }), ...(dialect && { dialect }) };
  return { text: clip(message, MAX_TEXT), fixes: selector || dialect ? [fix] : [] };
}

/** `place` is `line:column`. A warning has it in its message, and an error does not. */
export function markupAdvice(message: string, place = ''): Advice {
  const where = place.replace(/(\d+):(\d+)/, 'line $1, column $2');
  const located = message.includes(place) ? message.replace(place, where) : `${where}: ${message}`;
  const text = located.replace('pass xml: false', 'set "Read as" to HTML');
  return { text: clip(text, MAX_TEXT), fixes: text === located ? [] : [READ_AS_HTML] };
}
