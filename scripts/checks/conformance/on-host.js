// One host's share of the run: `on-host.js HOST live|precompiled|peers FOLDER`.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import * as api from 'joyquery';
import { HOSTS } from '../../../packages/test-kit/hosts.js';
import { reply } from '../../../packages/test-kit/child-process.js';
import { PEERS } from '../../../packages/test-kit/peers.js';
import { precompiledPath } from '../../../packages/test-kit/precompile.js';
import { checkAll } from './check.js';
import { readFiles } from '../../../packages/test-kit/conformance-files.js';
import { compiledRoute, liveRoutes, precompiledRoutes, tierRoutes } from './routes.js';

const [host, mode, folder] = process.argv.slice(2);
const files = readFiles(folder);
const parse = await HOSTS[host]();

if (mode === 'live') {
  const { tiering } = createRequire(import.meta.url)('../../../dist/node/compiler.cjs')[
    'runtime/engine'
  ];
  const tiers = tierRoutes(api, tiering);
  reply(checkAll(files, parse, { ...liveRoutes(api), ...tiers }));
} else if (mode === 'precompiled') {
  // This process may not generate code.
  const modules = {};
  for (const name of Object.keys(files))
    modules[name] = await import(pathToFileURL(precompiledPath(name)));
  reply(checkAll(files, parse, { ...precompiledRoutes(modules), closures: compiledRoute(api) }));
} else {
  const routes = Object.entries(await PEERS[host]()).map(([name, onDocument]) => [
    name,
    () =>
      (selector, context, { xml }) =>
        Array.from(onDocument(context.ownerDocument ?? context, xml).all(selector, context)),
  ]);
  const standard = Object.entries(files).filter(([, { dialect }]) => dialect === 'css');
  reply(checkAll(Object.fromEntries(standard), parse, Object.fromEntries(routes), () => true));
}
