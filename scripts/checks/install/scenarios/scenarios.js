import { BROWSER_SCENARIOS } from './browser-cases.js';
import { CALLBACK_SCENARIOS } from './callbacks.js';
import { CASCADE_SCENARIOS, REAL_SHEET_SCENARIO } from './cascade.js';
import { HTMX_SCENARIOS } from './htmx.js';
import { COLLECTION_SCENARIO, LIFETIME_SCENARIOS } from './lifetime.js';
import { MESSAGE_SCENARIOS } from './messages.js';
import { METHOD_SCENARIOS } from './methods.js';
import { NODE_SCENARIOS } from './nodes.js';
import { PASTED_NAME_SCENARIOS } from './pasted-names.js';
import { runScenario } from './scenario.js';
import { XPATH_SCENARIOS } from './xpath.js';

/** Gives the scenarios that failed, by name, and how many ran. Node needs `--expose-gc`. */
export async function runScenarios(host, open, { withSlow }) {
  const slow = withSlow
    ? [REAL_SHEET_SCENARIO, ...(await import('./programs.js')).PROGRAM_SCENARIOS, ...HTMX_SCENARIOS]
    : [];
  const scenarios = [
    ...METHOD_SCENARIOS,
    ...NODE_SCENARIOS,
    ...CALLBACK_SCENARIOS,
    ...PASTED_NAME_SCENARIOS,
    ...MESSAGE_SCENARIOS,
    ...BROWSER_SCENARIOS,
    ...XPATH_SCENARIOS,
    ...LIFETIME_SCENARIOS,
    ...CASCADE_SCENARIOS,
    ...slow,
    COLLECTION_SCENARIO,
  ];
  const chosen = scenarios.filter(([, , hosts]) => hosts?.includes(host) ?? true);
  const failures = {};
  for (const [name, check] of chosen) {
    await runScenario(check, open).catch((error) => (failures[name] = error.stack));
  }
  return { count: chosen.length, failures };
}
