import { isXPath, withoutXPathLabel } from '@joyquery/core';
import { explain } from '@joyquery/runtime/debug';
import { provisionalNamespaces } from '@joyquery/stream';
import { printableLines } from '../common/printable';
import { loadFunctions } from '../search/load-functions';
import type { SearchOptions } from '../search/options';

async function planAndCode(options: SearchOptions): Promise<{ plan: string; code: string }> {
  const { selector, dialect, namespaces } = options;
  if (isXPath(selector)) {
    const { explainXPath } = await import('@joyquery/xpath/debug');
    return explainXPath(withoutXPathLabel(selector), {
      namespaces,
      lenient: true,
      xml: options.syntax === 'xml',
    });
  }
  return explain(selector, {
    dialect,
    namespaces: provisionalNamespaces([selector], namespaces),
    functions: await loadFunctions(options.functionsPath),
  });
}

export async function explanationOf(options: SearchOptions): Promise<string> {
  const { plan, code } = await planAndCode(options);
  return printableLines(`Plan:\n${plan.trimEnd()}\n\nCode:\n${code.trimEnd()}\n`);
}
