// The parts of an expression that run as plans.

import type { Path } from '@joyquery/codegen';
import type { CompiledXPath, XPathRunOptions } from './compiled-xpath';
import { variableTypesOf } from './run/bindings';
import { Compiler, type Target, type Use } from './values/compiler';
import { compileValue } from './values/scalars';

export interface Part {
  readonly source: string;
  readonly use: Use;
  readonly paths: readonly Path[];
}

/** Inner parts come before those that hold them. The document is HTML unless `options.xml`. */
export function partsOf(xpath: CompiledXPath, options: XPathRunOptions): Part[] {
  xpath.check(options);
  const parts: Part[] = [];
  const target = xpath.targetFor(!options.xml, variableTypesOf(xpath.syntax, options));
  const createProgram: Target['createProgram'] = (paths, source, use) => {
    parts.push({ source, use, paths });
    return target.createProgram(paths, source, use);
  };
  compileValue(xpath.syntax.ast, new Compiler({ ...target, createProgram }, false));
  return parts;
}
