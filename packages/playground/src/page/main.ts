import type { Question } from '../messages';
import { fromFragment, toFragment } from './address';
import { byId } from './elements';
import { Engine } from './engine';
import { notify, readForm, watchForm, writeForm } from './form';
import { RestoreButtons } from './restore';
import { savedSession, saveSession } from './session';
import { showAnswer } from './show-answer';

/** Browsers refuse a page that rewrites its address at the speed of typing. */
const ADDRESS_DELAY_MS = 300;

const form = byId('form');
const session = savedSession();
const restoreButtons = new RestoreButtons(session?.previousMarkup);
const engine = new Engine((answer, reading) => {
  showAnswer(answer, reading);
  form.setAttribute('aria-busy', 'false');
});

let latest: Question | undefined;
let addressTimer: number | undefined;

async function writeAddress(question: Question): Promise<void> {
  const { fragment, isWhole } = await toFragment(question);
  if (question !== latest) return;
  history.replaceState(null, '', fragment);
  if (!isWhole) notify('This is too long for the address: a reload keeps it, but a link does not.');
}

async function readAddress(): Promise<void> {
  latest = undefined;
  const { hash } = location;
  const { question, notice } = await fromFragment(hash);
  if (hash !== location.hash) return;
  writeForm(question);
  // The address stays as it came, so that it gives the same notice again.
  clearTimeout(addressTimer);
  notify(notice ?? '');
}

watchForm((question) => {
  latest = question;
  form.setAttribute('aria-busy', 'true');
  engine.ask(question);
  restoreButtons.reflect(question.markup);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => void writeAddress(question), ADDRESS_DELAY_MS);
});

// Unlike `pagehide`, this also comes before a phone discards the tab.
document.addEventListener('visibilitychange', () => {
  if (latest) saveSession({ question: readForm(), previousMarkup: restoreButtons.previousMarkup });
});
addEventListener('hashchange', () => void readAddress());
if (session) writeForm(session.question);
else void readAddress();
