// A frame's window has prototypes of its own, so it gets an installation of its own.

import { override, undoAll, type Undo } from './override';

/** Installs in each frame when it has loaded, or earlier if a program reaches into it. */
export function followFrames(
  window: Window & typeof globalThis,
  installInFrame: (frame: Window) => Undo,
): Undo {
  /** The windows are held weakly, since a removed frame must be collected. */
  const followed = new Set<WeakRef<Window>>();
  const undoByFrame = new WeakMap<Window, Undo>();
  let isActive = true;

  function follow(frame: Window | null | undefined): void {
    if (!isActive || !frame?.document || undoByFrame.has(frame)) return;
    undoByFrame.set(frame, installInFrame(frame));
    followed.add(new WeakRef(frame));
  }

  function followThrough(prototype: object, key: string): Undo {
    const { get: read } = Object.getOwnPropertyDescriptor(prototype, key)!;
    function get(this: HTMLIFrameElement): unknown {
      const reached = read!.call(this) as Window | Document | null;
      follow(key === 'contentWindow' ? (reached as Window) : (reached as Document)?.defaultView);
      return reached;
    }
    return override(prototype, key, { get });
  }

  const { document, HTMLFrameElement, HTMLIFrameElement } = window;
  const onLoad = ({ target }: Event) => follow((target as HTMLIFrameElement).contentWindow);
  document.addEventListener('load', onLoad, true);
  for (let place = 0; place < window.length; place++) follow(window[place]);

  return undoAll([
    ...[HTMLFrameElement, HTMLIFrameElement].flatMap(({ prototype }) => [
      followThrough(prototype, 'contentWindow'),
      followThrough(prototype, 'contentDocument'),
    ]),
    () => {
      isActive = false;
      document.removeEventListener('load', onLoad, true);
      for (const frame of followed) undoByFrame.get(frame.deref()!)?.();
    },
  ]);
}
