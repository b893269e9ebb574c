import type { Question } from '../messages';
import { counted } from './counted';
import { byId, create } from './elements';
import { DEFAULTS, EXAMPLES } from './examples';
import { MAX_LINKED_LENGTH } from './fragment';

/** Past these, the browser's own text fields are too slow to type in. */
const MAX_LENGTH = 1_000_000;
const MAX_LINES = 30_000;

const form = byId<HTMLFormElement>('form');
const fields = form.elements as unknown as Record<keyof Question, { value: string }>;
const examples = Object.entries(EXAMPLES).map(([axis, selector]) => {
  const button = create('button', '', axis);
  button.setAttribute('type', 'button');
  button.title = selector;
  return { button, selector };
});

const characters = (count: number): string => counted(count, 'character', 'characters');

function readForm(): Question {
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

function refuseOversize(event: InputEvent): void {
  if (!event.data) return;
  const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
  const result = value.slice(0, selectionStart) + event.data + value.slice(selectionEnd);
  if (result.length <= MAX_LENGTH && result.split(/\r\n?|\n/).length <= MAX_LINES) return;
  event.preventDefault();
  byId('notice').textContent =
    `Not inserted: the playground takes up to ${characters(MAX_LENGTH)} and ` +
    `${counted(MAX_LINES, 'line', 'lines')}. The joyquery command reads larger files.`;
}

function reflect({ selector, markup }: Question): void {
  for (const example of examples) {
    example.button.setAttribute('aria-pressed', String(example.selector === selector));
  }
  byId('notice').textContent =
    Math.max(markup.length, selector.length) > MAX_LINKED_LENGTH
      ? `Text over ${characters(MAX_LINKED_LENGTH)} is not kept in the URL.`
      : '';
}

export function watchForm(onChange: (question: Question) => void): void {
  for (const { button, selector } of examples) {
    button.addEventListener('click', () => writeForm({ selector }));
    byId('examples').append(button);
  }
  byId('restore').addEventListener('click', () => writeForm({ markup: DEFAULTS.markup }));
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('beforeinput', refuseOversize);
  form.addEventListener('input', () => {
    const question = readForm();
    reflect(question);
    onChange(question);
  });
}
