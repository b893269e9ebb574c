// Imported for its effect, as in the `setupFiles` of Jest or Vitest.

import { install } from './install';

const { window } = globalThis as Partial<typeof globalThis>;
if (window?.document) install(window);
else if (globalThis.document) install(globalThis);
