// The changes to a library's prototypes. They stay for as long as some window is served.

import { prototypesOf, type Dom, type Internals } from './dom';
import { domMethod, METHOD_NAMES, type Service } from './dom-method';
import { FRAME_GETTERS, type Frames } from './frames';
import { override, undoAll, wrapMembers, type Member, type Undo } from './override';
import { PastedNames } from './pasted-names';

export interface Installation {
  /** One for each call of `install` that has not been undone. The last is in force. */
  readonly services: Service[];
  frames?: Frames;
  removeHooks?: Undo;
}

export interface Patch {
  /** By the keys of each `Dom`. */
  readonly installations: WeakMap<object, Installation>;
  users: number;
  readonly remove: Undo;
}

/**
 * A test runner loads joyquery anew for each file, but may keep the DOM library. So the patch is
 * kept on the prototype, where each copy finds it and none wraps the methods again.
 */
const PATCH = Symbol.for('joyquery.install.2');

function createPatch({ samples, library }: Dom, holder: object): Patch {
  const installations: Patch['installations'] = new WeakMap();
  const { keyOf, sharedKey, pastes = [] } = library;
  const pastedNames = new PastedNames();

  const installationOf = (node: object) =>
    installations.get(keyOf(node)) ?? (sharedKey && installations.get(sharedKey));
  const serviceFor = (node: object) => installationOf(node)?.services.at(-1);

  const followingFrame = (original: Member): Member =>
    function () {
      const reached = original.call(this) as Window | Document | null;
      installationOf(this)?.frames?.follow(reached);
      return reached;
    };

  const undos = [...new Set(samples.flatMap(prototypesOf))].flatMap((prototype) => [
    ...wrapMembers(prototype, METHOD_NAMES, (original, name) =>
      domMethod({ prototype, name, original }, library, serviceFor, pastedNames),
    ),
    ...wrapMembers(prototype, FRAME_GETTERS, followingFrame),
    ...pastes
      .filter(({ members }) => Object.hasOwn(prototype, members[0]))
      .flatMap((paste) =>
        wrapMembers(prototype, paste.members, (original) => pastedNames.watch(original, paste)),
      ),
  ]);
  const patch = { installations, users: 0, remove: undoAll(undos) };
  undos.push(override(holder, PATCH, { value: patch }));
  return patch;
}

export function patchOf(dom: Dom): Patch {
  const holder = prototypesOf(dom.samples[0]).findLast((owner) => Object.hasOwn(owner, 'matches'))!;
  return ((holder as Internals)[PATCH] as Patch | undefined) ?? createPatch(dom, holder);
}

/** Files `service` under `key`. `installHooks` runs for a key's first service. */
export function addService(
  patch: Patch,
  key: object,
  service: Service,
  installHooks?: (installation: Installation) => Undo,
): Undo {
  const installation = patch.installations.get(key) ?? { services: [] };
  const { services } = installation;
  patch.installations.set(key, installation);
  patch.users++;
  if (services.push(service) === 1) installation.removeHooks = installHooks?.(installation);
  return () => {
    services.splice(services.lastIndexOf(service), 1);
    if (services.length === 0) {
      patch.installations.delete(key);
      installation.removeHooks?.();
    }
    if (--patch.users === 0) patch.remove();
  };
}
