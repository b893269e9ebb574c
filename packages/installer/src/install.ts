import { debug, describeInstallation } from './debug';
import type { Dom } from './dom';
import type { Service } from './dom-method';
import { withoutControls } from './errors';
import { Frames } from './frames';
import { probeHappyDom } from './happy-dom';
import { probeJsdom } from './jsdom';
import { probeLinkedom } from './linkedom';
import { loadEngine } from './load-engine';
import { undoAll, type Undo } from './override';
import { addService, patchOf, type Installation } from './patch';
import { serveXPath } from './xpath/interfaces';

export interface InstallOptions {
  /** Also accept axes, `:contains()`, `joyquery.FUNCTIONS` and the rest that no browser reads. */
  readonly extensions?: boolean | undefined;
  /** Hand a selector that is refused to the host's own engine, with one warning. */
  readonly fallback?: boolean | undefined;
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

/** Generated selectors, such as `[data-id=${id}]`, must not flood the console. */
const MAX_FALLBACK_WARNINGS = 20;

function fallbackWarner(): (selector: string) => void {
  const reported = new Set<string>();
  return (selector) => {
    if (reported.has(selector) || reported.size === MAX_FALLBACK_WARNINGS) return;
    const isLast = reported.add(selector).size === MAX_FALLBACK_WARNINGS;
    console.warn(
      `joyquery: browsers refuse '${withoutControls(selector)}', so the DOM's own engine has ` +
        `answered.${isLast ? ' Further selectors are not reported.' : ''}`,
    );
  };
}

function serve(window: Window, dom: Dom | null, service: Service): Undo {
  if (dom === null) {
    warnOnce(window);
    return () => {};
  }

  const { xpath } = dom;
  const { keyOf, sharedKey } = dom.library;

  function installHooks(installation: Installation): Undo {
    const inForce = () => installation.services.at(-1)!;
    const inherited: Service = {
      engine: () => inForce().engine(),
      get onFallback() {
        return inForce().onFallback;
      },
    };
    const frames = new Frames(window, (frame) => serve(frame, recognise(frame), inherited));
    installation.frames = frames;
    const undos = [() => frames.undo()];
    if (dom!.installHooks) undos.push(dom!.installHooks());
    if (!sharedKey) undos.push(serveXPath(xpath, window));
    return undoAll(undos);
  }

  const patch = patchOf(dom);
  const undos = [addService(patch, keyOf(window.document), service, installHooks)];
  if (sharedKey) undos.push(addService(patch, sharedKey, service, () => serveXPath(xpath)));
  return undoAll(undos);
}

/**
 * Puts joyquery behind `querySelector`, `querySelectorAll`, `matches` and `closest` of a jsdom,
 * happy-dom or linkedom window, and behind `document.evaluate`. Gives a function that undoes it.
 */
export function install(
  window: { readonly document: object },
  options?: InstallOptions | null,
): () => void {
  if (!window?.document) {
    throw new TypeError("joyquery's install() expects a window, such as new JSDOM().window");
  }
  const dom = recognise(window as Window);
  if (dom) debug(() => describeInstallation(window as Window, dom));
  return serve(window as Window, dom, {
    engine: options?.extensions ? extendedEngine : standardEngine,
    onFallback: options?.fallback ? fallbackWarner() : undefined,
  });
}
