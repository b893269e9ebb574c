// Imported for its effect, as in the `setupFiles` of Jest or Vitest.

import { debug } from './debug';
import { install } from './install';

const { window, process } = globalThis as Partial<typeof globalThis>;
const options = { fallback: /^(1|true)$/i.test(process?.env?.JOYQUERY_FALLBACK ?? '') };

if (window?.document) install(window, options);
else if (globalThis.document) install(globalThis, options);
else debug(() => 'nothing installed, since there is no global window');
