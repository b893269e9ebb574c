// Transforms a snippet and runs it against the sources, before and after.

import * as runtime from '@joyquery/runtime';
import * as support from '@joyquery/support';
import { transformSync } from 'esbuild';
import { parseHTML } from 'linkedom';
import { transform } from '../../src/transform';

const PAGE = `<html><body id="body">
<div id="d"><p id="p1" class="a"></p><p id="p2"><b id="b"></b></p></div><p id="p3"></p>
</body></html>`;

const callable = Object.assign(runtime.joyquery, runtime);

export async function inline(code, { language = 'js', strict = false } = {}) {
  const { output, diagnostics } = await transform({ code, path: 'file', language }, strict);
  const text = output?.code ?? code;
  return {
    text,
    map: output?.map,
    diagnostics,
    inlined: text.match(/(?<!function )\b_joyquery_*Program\d+\(\)/g)?.length ?? 0,
    loadsCompiler: /(from |require\()['"]joyquery['"]/.test(text),
  };
}

const idsOf = (value) =>
  Array.isArray(value) ? value.map(idsOf) : value?.nodeType ? value.id : value;

/** What the snippet passes to `out`, with ids for elements. It sees the page as `doc`. */
export function run(code, language = 'js') {
  const { code: script } = transformSync(code, {
    loader: language === 'js' ? 'jsx' : language,
    format: /^(import|export) /m.test(code) ? 'cjs' : undefined,
    jsxFactory: 'Array.of',
    target: 'node20',
    logLevel: 'silent',
  });
  const modules = { joyquery: callable, 'joyquery/support': support };
  const results = [];
  const module = { exports: {} };
  const { SETTINGS, FUNCTIONS } = support.globals;
  Object.assign(support.globals, { SETTINGS: { ...SETTINGS }, FUNCTIONS: {} });
  try {
    new Function('require', 'module', 'doc', 'out', script.replace(/^#!.*/, ''))(
      (name) => modules[name],
      module,
      parseHTML(PAGE).document,
      (...values) => results.push(...values.map(idsOf)),
    );
  } finally {
    Object.assign(support.globals, { SETTINGS, FUNCTIONS });
  }
  return results;
}
