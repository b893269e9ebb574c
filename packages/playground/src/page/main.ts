import { byId } from './elements';
import { Engine } from './engine';
import { watchForm, writeForm } from './form';
import { fromFragment, toFragment } from './fragment';
import { showAnswer } from './show-answer';

/** Browsers refuse a page that rewrites its URL at the speed of typing. */
const URL_DELAY_MS = 300;

const tree = byId('tree');
const engine = new Engine((answer) => {
  showAnswer(answer);
  tree.setAttribute('aria-busy', 'false');
});

let urlTimer: number | undefined;
watchForm((question) => {
  tree.setAttribute('aria-busy', 'true');
  engine.ask(question);
  clearTimeout(urlTimer);
  urlTimer = window.setTimeout(
    () => history.replaceState(null, '', toFragment(question)),
    URL_DELAY_MS,
  );
});

const readUrl = (): void => writeForm(fromFragment(location.hash));
addEventListener('hashchange', readUrl);
readUrl();
