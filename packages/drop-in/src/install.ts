import type { Dom, Probe } from './installer/dom';
import { probeHappyDom } from './installer/happy-dom';
import { probeJsdom } from './installer/jsdom';
import { probeLinkedom } from './installer/linkedom';
import { loadEngine } from './installer/load-engine';
import { installMethods } from './installer/methods';
import { undoAll } from './installer/override';

export interface InstallOptions {
  /** Also accept axes, `:contains()`, `joyquery.FUNCTIONS` and the rest that no browser reads. */
  readonly extensions?: boolean | undefined;
}

const PROBES: Probe[] = [probeJsdom, probeHappyDom, probeLinkedom];

const standardEngine = () => loadEngine().standard;
const extendedEngine = () => loadEngine().extended;

function recognise(window: Window): Dom | null {
  for (const probe of PROBES) {
    try {
      const dom = probe(window);
      if (dom) return dom;
    } catch {
      // A structure that throws is not the expected one.
    }
  }
  return null;
}

const warnedAbout = new Set<string>();

function warnOnce({ navigator }: Partial<Window>): void {
  const name = navigator?.userAgent?.match(/(jsdom|HappyDOM)\/\S+/)?.[0] ?? 'this DOM';
  if (warnedAbout.has(name)) return;
  warnedAbout.add(name);
  console.warn(
    `joyquery: ${name} keeps its own selector engine, since it is not a version of jsdom, ` +
      'happy-dom or linkedom that install() understands.',
  );
}

/**
 * Puts joyquery behind `querySelector`, `querySelectorAll`, `matches` and `closest` of a jsdom,
 * happy-dom or linkedom window. Gives a function that undoes it.
 */
export function install(
  window: { readonly document: object },
  options?: InstallOptions | null,
): () => void {
  if (!window?.document) throw new TypeError('Expected a window, such as new JSDOM().window');
  const dom = recognise(window as Window);
  if (dom === null) {
    warnOnce(window as Window);
    return () => {};
  }
  return undoAll([
    installMethods(dom, options?.extensions ? extendedEngine : standardEngine),
    ...dom.installHooks((frame) => install(frame, options)),
  ]);
}
