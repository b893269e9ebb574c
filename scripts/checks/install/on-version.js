// One version's share of the run: `on-version.js HOST VERSION CONFORMANCE_FOLDER`.

import { install } from 'joyquery/install';
import { checkAll } from '../conformance/check.js';
import { readFiles } from '../../../packages/test-kit/conformance-files.js';
import { surprises } from '../conformance/judge.js';
import { reply } from '../../../packages/test-kit/child-process.js';
import { HOSTS } from '../../../packages/test-kit/hosts.js';
import { WINDOWS } from '../../../packages/test-kit/windows.js';
import { load } from '../versions/libraries/load.js';
import { NEWEST } from '../versions/versions.js';
import { runScenarios } from './scenarios/scenarios.js';

/** happy-dom 15 parses XML as HTML, and 16.0 finds no id in XML. */
const NEEDS_XML = 'XPath takes a function, an object or a node as its resolver';

const KNOWN_FAILURES = {
  // Its cascade cannot be served.
  'jsdom 23.2.0': [':scope', '&'].map(
    (sign) => `takes ${sign} in a style sheet for the root element`,
  ),
  'happy-dom 16.0.0': [NEEDS_XML],
  'happy-dom 15.11.7': [NEEDS_XML],
  'happy-dom 15.0.0': [
    NEEDS_XML,
    // Its own engine applies a rule that it cannot parse to every element.
    'computes the styles that the host does, with a real sheet',
    // A select is one object to its parent and another to `getElementById`.
    'serves forms and selects',
    'runs jQuery, which takes over where a selector is refused',
  ],
};

const [host, version, folder] = process.argv.slice(2);
const library = version === NEWEST ? undefined : load(`${host}-${version}`);

let debugged = '';
const write = process.stderr.write.bind(process.stderr);
process.stderr.write = (text) => (/^JOYQUERY/.test(text) ? (debugged ||= text) : write(text));

const { count, failures } = await runScenarios(host, await WINDOWS[host](library), {
  withSlow: true,
});
const known = KNOWN_FAILURES[`${host} ${version}`] ?? [];
const problems = Object.entries(failures)
  .filter(([name]) => !known.includes(name))
  .map(([name, stack]) => `${name}: ${stack}`);

const parse = await HOSTS[host](library);
function parseAndInstall(markup, type) {
  const document = parse(markup, type);
  install({ document });
  return document;
}

const every = (context) => [...context.querySelectorAll('*')];
const ROUTES = {
  querySelectorAll: () => (selector, context) => [...context.querySelectorAll(selector)],
  // Where `:scope` is named, the two methods differ in meaning.
  matches: () => (selector, context) => {
    const first = context.querySelector(selector);
    if (/:scope|&/i.test(selector)) return [...context.querySelectorAll(selector)];
    const found = every(context).filter((element) => element.matches(selector));
    return (found[0] ?? null) === first ? found : [context];
  },
};

const files = Object.entries(readFiles(folder) ?? {}).filter(
  ([, { dialect }]) => dialect === 'css',
);
const isRefusal = (error) => error.name === 'SyntaxError';
let conformance = 0;
const byRoute = checkAll(Object.fromEntries(files), parseAndInstall, ROUTES, isRefusal);
for (const [route, byFile] of Object.entries(byRoute)) {
  for (const [file, outcome] of Object.entries(byFile)) {
    conformance += outcome.passed;
    problems.push(...surprises(host, route, file, outcome, version));
  }
}
reply({ conformance, scenarios: count, problems, debugged });
