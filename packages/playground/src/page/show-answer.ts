import type { Answer, Problem } from '../messages';
import { colourCode } from './colour-code';
import { counted } from './counted';
import { byId, create } from './elements';
import { showTree } from './show-tree';

function summaryOf({ count, selectorProblem, markupProblem }: Answer): string {
  if (count !== undefined) return counted(count, 'match', 'matches');
  if (selectorProblem) return 'Invalid selector';
  return markupProblem ? 'No answer' : 'Type a selector';
}

function showProblem(field: 'selector' | 'markup', problem: Problem | undefined): void {
  const box = byId(`${field}-problem`);
  byId(field).setAttribute('aria-invalid', String(problem !== undefined));
  box.replaceChildren();
  if (problem) box.append(create('p', '', create('strong', '', 'Error: '), problem.reason));
  if (!problem?.excerpt) return;
  const caret = create('strong', '', '^');
  const excerpt = create('pre', '', problem.excerpt.slice(0, -1), caret);
  box.append(excerpt);
  // On a phone the excerpt can be wider than the screen.
  excerpt.scrollLeft = caret.offsetLeft - excerpt.clientWidth / 2;
}

export function showAnswer(answer: Answer): void {
  const { rows = [], plan = '', code = '', warnings = [] } = answer;
  const count = byId('count');
  const summary = summaryOf(answer);
  // Writing the same text again would have it read out at each keystroke.
  if (count.textContent !== summary) count.textContent = summary;
  count.classList.toggle('found', Boolean(answer.count));

  showProblem('selector', answer.selectorProblem);
  showProblem('markup', answer.markupProblem);
  byId('warnings').replaceChildren(
    ...warnings.map((warning) => create('p', '', create('strong', '', 'Warning: '), warning)),
  );
  showTree(rows);
  byId('plan').textContent = plan;
  byId('code').replaceChildren(...colourCode(code));
}
