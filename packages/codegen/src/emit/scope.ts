import { lowerCase, type Hint, type Host } from '@joyquery/core';
import type * as operations from '@joyquery/support/intrinsics';
import { identifier, join, js, lines, type Code } from './code';

/** The body of one `link` function: what it takes from outside, and what it declares. */
export class Scope {
  private readonly hostMembers = new Set<string>();
  private readonly operations = new Set<string>();
  private readonly declarations: Code[] = [];
  private count = 0;

  /** `support` names the namespace of `joyquery/support`. */
  constructor(readonly support: Code) {}

  host(member: keyof Host<unknown>): Code {
    this.hostMembers.add(member);
    return identifier(member);
  }

  operation(name: keyof typeof operations): Code {
    this.operations.add(name);
    return identifier(name);
  }

  declare(prefix: string, declaration: (name: Code) => Code): Code {
    const name = identifier(prefix + ++this.count);
    this.declarations.push(declaration(name));
    return name;
  }

  /** A new function each time: the operations keep their memos by function. */
  test(condition: Code): Code {
    return this.declare(
      'test',
      (name) => js`function ${name}(element, query) { return ${condition}; }`,
    );
  }

  /** An element or attribute name, as hosts take it. */
  name(name: string): Code {
    const lower = lowerCase(name);
    return lower === name ? js`${name}` : js`(${this.host('html')} ? ${lower} : ${name})`;
  }

  hint({ names, attribute, keys, ancestorKeys }: Hint): Code {
    const members = {
      names: names?.map((name) => this.name(name)),
      attribute: attribute === undefined ? undefined : this.name(attribute),
      keys,
      ancestorKeys,
    };
    return this.declare('hint', (name) => js`const ${name} = ${members};`);
  }

  body(entries: readonly Code[]): Code {
    const members = join([...this.hostMembers].map(identifier), js`, `);
    // One member access each, which lets bundlers drop the operations that are not used.
    const operations = [...this.operations]
      .map(identifier)
      .map((name) => js`const ${name} = ${this.support}.${name};`);
    return lines([
      ...(this.hostMembers.size > 0 ? [js`const { ${members} } = host;`] : []),
      ...operations,
      ...this.declarations,
      js`return { ${join(entries, js`,\n`)} };`,
    ]);
  }
}

export const linkFunction = (body: Code): Code => js`(host) => {\n${body}\n}`;
