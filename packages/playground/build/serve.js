// Builds the playground into one file, and serves it until interrupted.

import { mkdir, writeFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundlePage } from './bundle.js';
import { servePage } from './server.js';

const DEFAULT_PORT = 4680;
const FILE = new URL('../dist/index.html', import.meta.url);

const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}"`);
  process.exit(2);
}

const html = await bundlePage();
await mkdir(new URL('.', FILE), { recursive: true });
await writeFile(FILE, html);
const { url } = await servePage(html, port);
console.log(`Playground: ${url}`);
console.log(`Ctrl+C stops it. ${relative('.', fileURLToPath(FILE))} also works with no server.`);
