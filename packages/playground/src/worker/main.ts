import type { Question } from '../messages';
import { answer } from './answer';
import { readMarkup, type Tree } from './read-markup';

/** Kept, since most keystrokes change only the selector. */
let last: { question: Question; tree: Tree } | undefined;

async function respond(question: Question): Promise<void> {
  if (last?.question.markup !== question.markup || last.question.format !== question.format) {
    const [reading, tree] = await readMarkup(question);
    last = { question, tree };
    postMessage(reading);
  }
  postMessage(answer(question, last.tree));
}

addEventListener('message', ({ data }: MessageEvent<Question>) => {
  respond(data).catch(reportError);
});
