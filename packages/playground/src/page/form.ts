import { isXPath } from '@joyquery/core';
import type { Question } from '../messages';
import { byId, button } from './elements';
import { EXAMPLES } from './examples';
import { fitsInField, THE_LIMITS } from './limits';

const form = byId<HTMLFormElement>('form');
const fields = form.elements as unknown as Record<keyof Question, { value: string }>;
const examples = Object.entries(EXAMPLES).map(([name, selector]) => {
  const element = button(name, () => writeForm({ selector }));
  element.title = selector;
  return { element, selector };
});

export function readForm(): Question {
  const { selector, markup, dialect, format } = fields;
  return {
    selector: selector.value,
    markup: markup.value,
    dialect: dialect.value as Question['dialect'],
    format: format.value as Question['format'],
  };
}

export function writeForm(changes: Partial<Question>): void {
  for (const [name, value] of Object.entries(changes)) {
    fields[name as keyof Question].value = value;
  }
  form.dispatchEvent(new Event('input'));
}

/** Shows a note about the markup, until the markup changes. */
export function notify(text: string): void {
  byId('notice').textContent = text;
}

function refuseOversize(event: InputEvent): void {
  if (!event.data) return;
  const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
  if (fitsInField(value.slice(0, selectionStart) + event.data + value.slice(selectionEnd))) return;
  event.preventDefault();
  notify(`Not inserted: ${THE_LIMITS}`);
}

function reflect({ selector }: Question): void {
  for (const example of examples) {
    example.element.setAttribute('aria-pressed', String(example.selector === selector));
  }
  // XPath has no dialects.
  byId<HTMLFieldSetElement>('dialects').disabled = isXPath(selector);
}

export function watchForm(onChange: (question: Question) => void): void {
  byId('examples').append(...examples.map(({ element }) => element));
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('beforeinput', refuseOversize);
  let lastMarkup: string | undefined;
  form.addEventListener('input', () => {
    const question = readForm();
    if (question.markup !== lastMarkup) notify('');
    lastMarkup = question.markup;
    reflect(question);
    onChange(question);
  });
}
