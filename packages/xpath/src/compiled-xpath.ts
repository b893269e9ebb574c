// An expression with its prefixes resolved. Code for it is made on first use.

import { isList, isXmlList, type CallSettings } from '@joyquery/core';
import { LiveProgram } from '@joyquery/runtime/engine';
import type { XPathValue } from './api-types';
import { bind, checkNames, variableTypesOf, type Supplied } from './run/bindings';
import { Evaluation, focusOn, type Value } from './run/evaluation';
import { membersOf, toPublic } from './run/public-values';
import type { Syntax } from './syntax/parse';
import { typeOf, type StaticType } from './syntax/signatures';
import type { NodeHost } from './tree/node-host';
import type { TreeNode } from './tree/node-reader';
import { EMPTY_TREE, nodeHostOf } from './tree/recognise';
import { Compiler, type Target } from './values/compiler';
import { compileFromList } from './values/from-list';
import { compileFirstValue, compileValue } from './values/scalars';

export type XPathRunOptions = Supplied & Pick<CallSettings, 'xml' | 'auto_index' | 'emulate'>;

/** Lets evaluations share their memos, while the tree and the variables do not change. */
export class SharedMemos {
  evaluation: Evaluation | undefined = undefined;
}

/** Runs from the nodes of the context, of which there is at least one. */
type Run = (nodes: TreeNode[], evaluation: Evaluation) => Value;

/** What a closure of the value layer and its part of a plan take up, for each character of text. */
const BYTES_PER_CHARACTER = 200;
/** Closures take more stack for each step than generated code, and a longer path could run out. */
const LONGEST_FOR_CLOSURES = 2000;

export class CompiledXPath {
  readonly expression: string;
  readonly type: StaticType;
  /** Its entry in the cache, which is told of the bytes that code adds. */
  owner: LiveProgram['owner'] = undefined;
  private readonly runs = new Map<string | number, Run>();

  constructor(
    readonly syntax: Syntax,
    readonly namespaces: ReadonlyMap<string, string>,
    readonly lenient: boolean,
  ) {
    this.expression = syntax.text;
    this.type = typeOf(syntax.ast);
  }

  /**
   * Throws a `SelectorError` for a function or a variable that `options` lacks. A caller whose user
   * cannot supply them passes no options.
   */
  check(options?: XPathRunOptions): void {
    checkNames(this.syntax, options);
  }

  /** From a list of nodes it gives the union, or else the value at the first of them. */
  evaluate(context: object, options?: XPathRunOptions | null, shared?: SharedMemos): XPathValue {
    return this.run(context, false, options ?? {}, shared);
  }

  first(
    context: object,
    options?: XPathRunOptions | null,
    shared?: SharedMemos,
  ): object | string | number | boolean | undefined {
    const value = this.run(context, true, options ?? {}, shared);
    return typeof value === 'object' ? value[0] : value;
  }

  targetFor(html: boolean, variableTypes: Target['variableTypes'] = new Map()): Target {
    const { expression: text, lenient, namespaces } = this;
    const createProgram: Target['createProgram'] = (paths, selector) => {
      const isLong = selector.length > LONGEST_FOR_CLOSURES * paths.length;
      const program = new LiveProgram({ selector, paths }, isLong ? 'generated' : undefined);
      program.owner = this.owner;
      return program;
    };
    return { text, rules: { html, lenient, namespaces }, variableTypes, createProgram };
  }

  private run(
    context: object,
    wantsFirst: boolean,
    options: XPathRunOptions,
    shared: SharedMemos | undefined,
  ): XPathValue {
    this.check(options);
    const areMany = Boolean(context) && isList(context);
    const given = areMany ? membersOf(context) : [context];
    if (given.length === 0) {
      return this.type === 'nodes' ? [] : this.run(EMPTY_TREE, wantsFirst, options, undefined);
    }
    const host = nodeHostOf(given[0], options.xml ?? (areMany ? isXmlList(context) : undefined));
    const evaluation = evaluationFor(host, shared);
    const nodes = given.length > 1 ? evaluation.adopt(given) : [evaluation.unwrap(given[0])];
    evaluation.prepare(nodes[0], options, this.syntax.functions.size > 0);
    evaluation.bindings = bind(this.syntax, options, evaluation);

    const repeats = shared !== undefined || nodes.length > 1;
    const run = this.runFor(host.html, wantsFirst, repeats, options);
    const value = Evaluation.run(evaluation, () => run(nodes, evaluation));
    const isCut = wantsFirst && typeof value === 'object';
    return toPublic(isCut ? value.slice(0, 1) : value, evaluation);
  }

  private runFor(html: boolean, wantsFirst: boolean, repeats: boolean, supplied: Supplied): Run {
    const types =
      this.syntax.variables.size > 0 ? variableTypesOf(this.syntax, supplied) : undefined;
    const mode = +html + 2 * +wantsFirst + 4 * +repeats;
    const key = types ? [mode, ...types.values()].join() : mode;
    let run = this.runs.get(key);
    if (run === undefined) {
      run = this.compile(wantsFirst, new Compiler(this.targetFor(html, types), repeats));
      this.runs.set(key, run);
      this.owner?.grow(BYTES_PER_CHARACTER * this.expression.length);
    }
    return run;
  }

  private compile(wantsFirst: boolean, compiler: Compiler): Run {
    const { ast } = this.syntax;
    const evaluate = (wantsFirst ? compileFirstValue : compileValue)(ast, compiler);
    let fromList: Run | undefined;
    return (nodes, evaluation) =>
      nodes.length > 1 && this.type === 'nodes'
        ? (fromList ??= compileFromList(ast, wantsFirst, compiler))(nodes, evaluation)
        : evaluate(focusOn(nodes[0], evaluation));
  }
}

function evaluationFor(host: NodeHost, shared: SharedMemos | undefined): Evaluation {
  if (shared === undefined) return new Evaluation(host);
  if (shared.evaluation?.host !== host) shared.evaluation = new Evaluation(host);
  return shared.evaluation;
}
