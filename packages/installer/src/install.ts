import type { Dom } from './dom';
import type { EngineSource } from './dom-method';
import { Frames } from './frames';
import { probeHappyDom } from './happy-dom';
import { probeJsdom } from './jsdom';
import { probeLinkedom } from './linkedom';
import { loadEngine } from './load-engine';
import { undoAll, type Undo } from './override';
import { addEngine, patchOf, type Installation } from './patch';

export interface InstallOptions {
  /** Also accept axes, `:contains()`, `joyquery.FUNCTIONS` and the rest that no browser reads. */
  readonly extensions?: boolean | undefined;
}

const standardEngine = () => loadEngine().standard;
const extendedEngine = () => loadEngine().extended;

/** A probe checks its library's private structure. One that throws has met an unexpected version. */
function recognise(window: Window): Dom | null {
  try {
    return probeJsdom(window) ?? probeHappyDom(window) ?? probeLinkedom(window);
  } catch {
    return null;
  }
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

function installEngine(window: Window, engine: EngineSource): Undo {
  const dom = recognise(window);
  if (dom === null) {
    warnOnce(window);
    return () => {};
  }

  function installHooks(installation: Installation): Undo {
    const engineInForce = () => installation.engines.at(-1)!();
    const frames = new Frames(window, (frame) => installEngine(frame, engineInForce));
    installation.frames = frames;
    return undoAll([() => frames.undo(), dom!.installHooks?.() ?? (() => {})]);
  }

  const patch = patchOf(dom);
  const { keyOf, sharedKey } = dom.library;
  const undos = [addEngine(patch, keyOf(window.document), engine, installHooks)];
  if (sharedKey) undos.push(addEngine(patch, sharedKey, engine));
  return undoAll(undos);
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
  return installEngine(window as Window, options?.extensions ? extendedEngine : standardEngine);
}
