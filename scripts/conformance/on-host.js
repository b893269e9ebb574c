// One host's share of the run: `on-host.js HOST live|precompiled|peers FOLDER`.

import { pathToFileURL } from 'node:url';
import { HOSTS } from '../lib/hosts.js';
import { reply } from '../lib/child-process.js';
import { PEERS } from '../lib/peers.js';
import { precompiledPath } from '../lib/precompile.js';
import { checkAll } from './check.js';
import { readFiles } from './files.js';
import { liveRoutes, precompiledRoutes } from './routes.js';

const [host, mode, folder] = process.argv.slice(2);
const files = readFiles(folder);
const parse = await HOSTS[host]();

if (mode === 'live') {
  reply(checkAll(files, parse, liveRoutes(await import('joyquery'))));
} else if (mode === 'precompiled') {
  const modules = {};
  for (const name of Object.keys(files))
    modules[name] = await import(pathToFileURL(precompiledPath(name)));
  reply(checkAll(files, parse, precompiledRoutes(modules)));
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
