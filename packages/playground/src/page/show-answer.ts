import type { Answer, Reading } from '../messages';
import { colourCode } from './colour-code';
import { counted } from './counted';
import { byId, create } from './elements';
import { reasonFor, showAdvice } from './show-advice';
import { showMatches } from './show-matches';
import { showTree } from './show-tree';

function summaryOf({ matches, value, problem }: Answer, reading: Reading): string {
  if (matches) return counted(matches.length, 'match', 'matches');
  if (value) return `A ${value.type}`;
  if (problem?.excerpt) return 'Invalid selector';
  return problem || reading.problem ? 'No answer' : 'Type a selector';
}

function captionOf({ matches, value }: Answer): string {
  if (value) return 'Value';
  return matches?.length === 0 ? 'Why nothing matches' : 'Matches';
}

export function showAnswer(answer: Answer, reading: Reading): void {
  const { matches = [], value, reasons = [], plan = '', code = '' } = answer;
  const count = byId('count');
  const summary = summaryOf(answer, reading);
  // Writing the same text again would have it read out at each keystroke.
  if (count.textContent !== summary) count.textContent = summary;
  count.classList.toggle('found', matches.length > 0 || value !== undefined);

  showAdvice('selector', answer);
  showAdvice('markup', reading);
  byId('syntax').textContent = reading.syntax ? `Read as ${reading.syntax.toUpperCase()}` : '';
  byId('matches-title').textContent = captionOf(answer);
  byId('matches-hint').hidden = matches.length === 0;
  byId('value').replaceChildren(...(value ? [create('pre', '', value.text)] : []));
  byId('reasons').replaceChildren(...reasons.map(reasonFor));
  showTree(reading.rows, matches);
  showMatches(matches, reading.rows);
  byId('plan').textContent = plan;
  byId('code').replaceChildren(...colourCode(code));
}
