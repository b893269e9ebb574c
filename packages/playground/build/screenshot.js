// Remakes docs/playground.png: node packages/playground/build/screenshot.js

import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../test-kit/chromium.js';
import { bundlePage } from './bundle.js';
import { servePage } from './server.js';

const FILE = new URL('../../../docs/playground.png', import.meta.url);

const { server, url } = await servePage(await bundlePage());
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1120, height: 800 } });
await page.goto(url);
await page.waitForSelector('[aria-busy="false"] mark');
await page.screenshot({ path: fileURLToPath(FILE), fullPage: true });
await browser.close();
server.close();
