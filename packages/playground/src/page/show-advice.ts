import type { Advice, Fix, Reason } from '../messages';
import { button, byId, create } from './elements';
import { writeForm } from './form';

const SWITCH_NAMES: Record<string, string> = { dialect: 'Dialect', format: 'Read as' };

/** Names a switch's position as the page does: "Dialect: CSS". */
function labelsOf(fix: Fix): (Node | string)[] {
  return Object.entries(fix).flatMap(([name, value], place) => {
    const comma = place > 0 ? [', '] : [];
    if (name === 'selector') return [...comma, create('code', '', value)];
    const position = document.querySelector(`[name=${name}][value=${value}]`)!.parentElement!;
    return [...comma, `${SWITCH_NAMES[name]}: ${position.textContent.trim()}`];
  });
}

function fixButton(fix: Fix): HTMLElement {
  return button(create('span', '', ...labelsOf(fix)), () => {
    writeForm(fix);
    // The button goes away with its advice.
    byId('selector').focus({ preventScroll: true });
  });
}

function adviceFor({ text, fixes = [], excerpt }: Advice, title?: string): HTMLElement {
  const heading = title ? [create('strong', '', `${title}: `)] : [];
  const advice = create('div', 'advice', create('p', '', ...heading, text));
  if (excerpt) {
    // The style sheet draws the caret under the character, since no count of columns fits every font.
    const { before, fault, after } = excerpt;
    advice.append(create('pre', '', before, create('span', 'fault', fault), after));
  }
  if (fixes.length > 0) advice.append(create('p', 'fixes', 'Try', ...fixes.map(fixButton)));
  return advice;
}

export function showAdvice(
  field: 'selector' | 'markup',
  { problem, warnings = [] }: { problem?: Advice; warnings?: readonly Advice[] },
): void {
  byId(field).setAttribute('aria-invalid', String(problem !== undefined));
  byId(`${field}-problem`).replaceChildren(...(problem ? [adviceFor(problem, 'Error')] : []));
  byId(`${field}-warnings`).replaceChildren(...warnings.map((one) => adviceFor(one, 'Warning')));
}

/** What each step finds, and what the document has in place of the one that finds nothing. */
export function reasonFor({ steps, hints }: Reason): HTMLElement {
  const items = steps.map(({ text, count }) =>
    create(
      'li',
      count === 0 ? 'empty' : '',
      create('code', '', text),
      ' ',
      create('b', '', count.toLocaleString('en')),
    ),
  );
  const list = create('ol', 'steps', ...items);
  list.setAttribute('aria-label', 'What each step finds');
  return create('div', 'reason', list, ...hints.map((hint) => adviceFor(hint)));
}
