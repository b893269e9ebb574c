import { selectAll, SelectorError } from '@joyquery/runtime';
import { explain } from '@joyquery/runtime/debug';
import type { Answer, Problem, Question } from '../messages';
import { clip } from './clip';
import { outline } from './outline';
import { parseMarkup, type Tree } from './parse-markup';

const MAX_LISTING = 30_000;
const MAX_REASON = 400;

function problemOf(error: unknown): Problem {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof SelectorError)) return { reason: clip(message, MAX_REASON) };
  const lines = message.split('\n');
  const excerpt = lines.splice(-2).join('\n');
  return { reason: clip(lines.join(' '), MAX_REASON), excerpt };
}

/** Without a tree the selector is still explained. */
function query({ selector, dialect }: Question, tree?: Tree): [Answer, object[]] {
  if (selector.trim() === '') return [{}, []];
  try {
    const namespaces = tree?.namespaces;
    // Naming the default dialect would silence the warning about `div:has(p)`.
    const { plan, code, warnings } = explain(selector, {
      dialect: dialect === 'joyquery' ? undefined : dialect,
      namespaces,
    });
    const matches =
      tree && selectAll(selector, tree.document, { dialect, namespaces, emulate: true });
    const listings = { plan: clip(plan, MAX_LISTING), code: clip(code, MAX_LISTING) };
    return [{ ...listings, warnings, count: matches?.length }, matches ?? []];
  } catch (error) {
    return [{ selectorProblem: problemOf(error) }, []];
  }
}

/** A fault in the selector or in the markup leaves what is known about the other. */
export function answer(question: Question): Answer {
  let tree: Tree;
  try {
    tree = parseMarkup(question);
  } catch (error) {
    return { ...query(question)[0], markupProblem: problemOf(error) };
  }
  const [found, matches] = query(question, tree);
  return { ...found, rows: outline(tree.document, matches) };
}
