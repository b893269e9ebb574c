// One workload on one host: `on-host.js HOST WORKLOAD OPTIONS_AS_JSON`.

import { selectAll } from 'joyquery';
import { HOSTS } from '../../packages/test-kit/hosts.js';
import { reply } from '../../packages/test-kit/child-process.js';
import { PEERS } from '../../packages/test-kit/peers.js';
import { readInputs } from './inputs.js';
import { changer } from './trees.js';
import { WORKLOADS } from './workloads.js';

const [host, workload, options] = process.argv.slice(2);
const inputs = readInputs(JSON.parse(options));
const parse = await HOSTS[host]();
const peers = await PEERS[host]();
const document = parse(inputs.page);
const change = changer(document);
const engines = Object.entries(peers).map(([name, onDocument]) => [name, onDocument(document)]);

function agrees(engine, selector) {
  const expected = selectAll(selector, document);
  try {
    const actual = Array.from(engine.all(selector, document));
    return (
      actual.length === expected.length &&
      actual.every((element, place) => element === expected[place])
    );
  } catch {
    return false;
  }
}

const agreeing = new Map();
const disagreements = [];
for (const selector of inputs.css) {
  change();
  agreeing.set(
    selector,
    Object.fromEntries(engines.filter(([, engine]) => agrees(engine, selector))),
  );
  for (const [name] of engines)
    if (!(name in agreeing.get(selector))) disagreements.push(`${name}: ${selector}`);
}

const setting = {
  ...inputs,
  host,
  parse,
  peers,
  document,
  change,
  peersFor: (selector) => agreeing.get(selector),
};
reply({ disagreements, [workload]: await WORKLOADS[workload](setting) });
