// What users stored with any format must work in every release, on every build.
//
// A format has a folder in `fixtures`, whose files are never regenerated: `selectors.json`, the
// `selectors.mjs` compiled from it, `page.html`, perhaps an `inlined.mjs`, and `expected.json`:
//
//   dialect     The one that `selectors.json` was compiled in
//   found       For each selector, the ids that it finds in `page.html`
//   matched     Where `matches()` says otherwise: `:scope` and a leading `>` mean the tested element
//   fromList    For some selectors, the ids found from the page's `ul` and `p` together
//   otherPages  By file name, the ids that some selectors find in that page
//   inlined     What `answers()` in `inlined.mjs` returns on a DOM

import { FORMAT_VERSION } from '@joyquery/support';
import { chromiumPath } from '../../test-kit/chromium.js';
import { FORMATS, installFormats } from './kit/stored-formats.js';

const { runInNode, runInChromium } = installFormats();

const SERVER_HOSTS = ['linkedom', 'jsdom', 'happy-dom', 'domhandler'];
const HOSTS_BY_BUILD = { node: SERVER_HOSTS, esm: SERVER_HOSTS, browser: ['jsdom'] };

function expectedOf({ found, matched, fromList, otherPages = {}, inlined }, host) {
  const onEveryRoute = {
    all: found,
    stream: found,
    first: found,
    matches: { ...found, ...matched },
    fromList: expect.objectContaining(fromList),
    indexed: found,
    otherPages: Object.fromEntries(
      Object.entries(otherPages).map(([page, ids]) => [page, expect.objectContaining(ids)]),
    ),
  };
  return {
    stored: onEveryRoute,
    compiledToday: onEveryRoute,
    ...(host !== 'domhandler' && { inlined }),
  };
}

test('each format has its fixtures', () => {
  const versions = Array.from({ length: FORMAT_VERSION }, (_, place) => place + 1);
  expect(FORMATS.map(({ version }) => version)).toEqual(versions);
  for (const { version, files } of FORMATS) {
    expect(files['selectors.mjs']).toContain(`support.load(${version},`);
  }
});

describe('in Node', () => {
  let runs;
  beforeAll(async () => {
    runs = await runInNode(HOSTS_BY_BUILD);
  });

  describe.each(Object.entries(HOSTS_BY_BUILD))('the %s build', (build, hosts) => {
    test('is the one that runs', () => {
      expect(runs[build].foldersOfDist).toEqual([build]);
    });

    describe.each(FORMATS)('runs format $version', ({ name, expected }) => {
      test.each(hosts)('on %s', (host) => {
        expect(runs[build].results[host][name]).toEqual(expectedOf(expected, host));
      });
    });
  });
});

(chromiumPath ? describe : describe.skip)('in Chromium, the browser build', () => {
  let run;
  beforeAll(async () => {
    run = await runInChromium();
  });

  test.each(FORMATS)('runs format $version', ({ name, expected }) => {
    expect(run.foldersOfDist).toEqual(['browser']);
    expect(run.results[name]).toEqual(expectedOf(expected, 'Chromium'));
  });
});
