// The target that writes JavaScript.

import { lowerCase } from '@joyquery/core';
import { emitEntries } from '../emit/entries';
import type { Entry, EntryTerms, Target, Term } from '../emit/target';
import { keysOf } from '../keys';
import type { OutsideFunction, Plan, Test, Window } from '../plan';
import { identifier, join, js, lines, type Code } from './code';
import { indexHintOf, walkHintOf } from './hint';
import { toCss } from './to-css';

/** Parsers recurse on a chain of operators, and V8 optimises no huge function. */
const LONGEST_CHAIN = 64;

const list = (terms: readonly Term[], separator: Code): Code =>
  join(
    terms.map((term) => js`${term}`),
    separator,
  );

const linkFunction = (body: Code): Code => js`(host) => {\n${body}\n}`;

/** The body of one `link` function. Each condition that it makes may stand beside `&&`. */
class SourceTarget implements Target {
  readonly element = js`element`;
  readonly query = js`query`;
  readonly visit = js`visit`;
  private readonly hostMembers = new Set<string>();
  private readonly intrinsics = new Set<string>();
  private readonly declarations: Code[] = [];

  /** `support` names the namespace of `joyquery/support`. */
  constructor(
    private readonly support: Code,
    private readonly externals: OutsideFunction[],
  ) {}

  host(member: string): Code {
    this.hostMembers.add(member);
    return identifier(member);
  }

  intrinsic(name: string): Code {
    this.intrinsics.add(name);
    return identifier(name);
  }

  external(callee: OutsideFunction): Code {
    return this.constant('outside', js`externals[${this.externals.push(callee) - 1}]`);
  }

  node(name: string): Code {
    return js`query.${identifier(name)}`;
  }

  name(name: string): Term {
    const lower = lowerCase(name);
    return lower === name ? name : js`(${this.host('html')} ? ${lower} : ${name})`;
  }

  hint(test: Test, isWhole?: boolean): Code {
    const keys = keysOf(test);
    const { names, attribute } = walkHintOf(keys);
    return this.constant('hint', {
      names: names?.map((name) => this.name(name)),
      attribute: attribute && this.name(attribute),
      ...indexHintOf(keys),
      ...toCss(test, isWhole),
    });
  }

  constant(label: string, value: Term): Code {
    return this.declare(label, (name) => js`const ${name} = ${value};`);
  }

  call(callee: Term, ...operands: Term[]): Code {
    return js`${callee}(${list(operands, js`, `)})`;
  }

  and(conditions: Term[]): Code {
    return this.chain(conditions, (group) => list(group, js` && `));
  }

  or(conditions: Term[]): Code {
    return this.chain(conditions, (group) => js`(${list(group, js` || `)})`);
  }

  not(condition: Term): Code {
    return js`!(${condition})`;
  }

  is(left: Term, right: Term): Code {
    return js`${left} === ${right}`;
  }

  isNotNull(value: Term): Code {
    return js`${value} !== null`;
  }

  predicate(condition: Term): Code {
    return this.declare(
      'test',
      (name) => js`function ${name}(element, query) { return ${condition}; }`,
    );
  }

  window(walk: Term): Code {
    return js`(element, visit) => ${walk}`;
  }

  walk(stages: ((found: Term) => Term)[]): Code {
    const statements = stages.map((stage, place) => {
      const found = stage(place > 0 ? js`found` : null);
      if (place === stages.length - 1) return js`return ${found};`;
      return place > 0 ? js`found = ${found};` : js`let found = ${found};`;
    });
    return this.declare('walk', (name) => js`function ${name}(query) {\n${lines(statements)}\n}`);
  }

  stream(elements: Term, predicate: Term, window?: Window): Code {
    const loop = js`for (const element of ${elements})`;
    const passes = js`${predicate}(element, query)`;
    if (predicate === null) return js`function* (query) { yield* ${elements}; }`;
    if (!window) return js`function* (query) { ${loop} if (${passes}) yield element; }`;
    return js`function* (query) {
let rank = 0;
${loop} {
if (!${passes}) continue;
if (++rank >= ${window.from}) yield element;
if (rank === ${window.to}) return;
}
}`;
  }

  linkable(emit: (target: Target) => EntryTerms): Term {
    const inner = new SourceTarget(this.support, this.externals);
    return { link: linkFunction(inner.body(emit(inner))) };
  }

  body(entries: EntryTerms): Code {
    const members = join([...this.hostMembers].map(identifier), js`, `);
    // One member access each, which lets bundlers drop the intrinsics that are not used.
    const intrinsics = [...this.intrinsics]
      .map(identifier)
      .map((name) => js`const ${name} = ${this.support}.${name};`);
    return lines([
      ...(this.hostMembers.size > 0 ? [js`const { ${members} } = host;`] : []),
      ...intrinsics,
      ...this.declarations,
      js`return ${entries};`,
    ]);
  }

  private declare(label: string, declaration: (name: Code) => Code): Code {
    const name = identifier(label + (this.declarations.length + 1));
    this.declarations.push(declaration(name));
    return name;
  }

  private chain(conditions: Term[], joinGroup: (group: Term[]) => Code): Code {
    if (conditions.length <= LONGEST_CHAIN) return joinGroup(conditions);
    const groups: Term[] = [];
    for (let start = 0; start < conditions.length; start += LONGEST_CHAIN) {
      const group = joinGroup(conditions.slice(start, start + LONGEST_CHAIN));
      groups.push(js`${this.predicate(group)}(element, query)`);
    }
    return this.chain(groups, joinGroup);
  }
}

export interface EmitOptions {
  /** The variable that holds the namespace of `joyquery/support`. */
  readonly support?: string;
  /** The entries that will be used. */
  readonly entries?: readonly Entry[];
  /** Is filled with the functions of the `outside` tests. The code reads them from `externals`. */
  readonly externals?: OutsideFunction[];
}

export const supportName = (options: EmitOptions): Code => identifier(options.support ?? 'support');

/** Statements that take `host` and return the entries. */
export function emitLinkBody(plan: Plan, options: EmitOptions = {}): Code {
  const target = new SourceTarget(supportName(options), options.externals ?? []);
  return target.body(emitEntries(plan, target, options.entries));
}

/** A plan as the `link` function of a `Program`. */
export function emitLink(plan: Plan, options?: EmitOptions): Code {
  return linkFunction(emitLinkBody(plan, options));
}
