// Mistakes in a selector are reported once, and before any input is awaited.

import { analyse } from '@joyquery/codegen';
import { isXPath, withoutXPathLabel } from '@joyquery/core';
import { provisionalNamespaces } from '@joyquery/stream';
import { compileXPath } from '@joyquery/xpath';
import { UsageError } from '../common/errors';
import { report } from '../common/run-command';
import type { SearchOptions } from './options';

/** Warns of a `:has()` or `:not()` that standard CSS reads otherwise, if no dialect was named. */
export function reportAmbiguities(options: SearchOptions, namedDialect: string | undefined): void {
  const { selector, dialect } = options;
  if (namedDialect || dialect !== 'joyquery' || isXPath(selector)) return;
  const namespaces = provisionalNamespaces([selector], options.namespaces);
  const { warnings } = analyse(selector, { defaultDialect: dialect, namespaces });
  for (const warning of warnings) report(`warning: ${warning}`);
}

/** Refuses XPath such as `count(//a)` where `user`, a flag or a command, needs nodes. */
export function checkFindsNodes({ selector, namespaces }: SearchOptions, user: string): void {
  if (!isXPath(selector)) return;
  const { type } = compileXPath(withoutXPathLabel(selector), { namespaces, lenient: true });
  if (type === 'nodes' || type === 'unknown') return;
  throw new UsageError(`${user} needs nodes, but this XPath gives a ${type}`);
}
