import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { servePage } from '../build/server.js';

const SERVE = fileURLToPath(new URL('../build/serve.js', import.meta.url));

const serve = (PORT) => spawn(process.execPath, [SERVE], { env: { ...process.env, PORT } });

test('serves the built file and nothing else, on a free port if PORT is taken', async () => {
  const taken = await servePage('taken');
  const child = serve(new URL(taken.url).port);
  try {
    const [url] = String(await once(child.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(url).not.toBe(taken.url);
    const built = readFileSync(new URL('../dist/index.html', import.meta.url), 'utf8');
    expect(await (await fetch(url)).text()).toBe(built);
    expect((await fetch(`${url}package.json`)).status).toBe(404);
  } finally {
    child.kill();
    taken.server.close();
  }
});

test('refuses a PORT that is no port', async () => {
  const child = serve('http');
  const [message, [code]] = await Promise.all([once(child.stderr, 'data'), once(child, 'exit')]);
  expect(String(message)).toContain('PORT must be a number');
  expect(code).toBe(2);
});
