import {
  emitProgram,
  identifier,
  join,
  js,
  type Analysis,
  type Code,
  type Entry,
} from '@joyquery/codegen';
import { checkSource } from '@joyquery/codegen/inspect';
import type { Program } from 'acorn';
import MagicString from 'magic-string';
import { diagnosticAt, type Diagnostic } from './diagnostic';
import type { Node } from './syntax/nodes';
import { resolveNames, type Names } from './syntax/resolve-names';

const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/** The changes to one file, and what there is to say about it. */
export class Rewrite {
  readonly names: Names;
  readonly diagnostics: Diagnostic[] = [];
  readonly text: MagicString;
  /** The variable that holds `joyquery/support`. Every other new name starts with it. */
  private readonly supportName: string;
  usesSupport = false;
  /** The function that gives each program, by the program's source. */
  private readonly getters = new Map<string, string>();

  constructor(
    readonly code: string,
    private readonly program: Program,
    private readonly strict: boolean,
  ) {
    this.names = resolveNames(program);
    this.text = new MagicString(code);
    let name = '_joyquery';
    while (code.includes(name)) name += '_';
    this.supportName = name;
  }

  report(severity: Diagnostic['severity'], offset: number, message: string): void {
    this.diagnostics.push(diagnosticAt(this.code, offset, severity, message));
  }

  /** Notes a place that still needs the compiler at run time. */
  leaveAlone(node: Node, reason: string): false {
    if (this.strict) this.report('error', node.start, `Cannot inline: ${reason}`);
    return false;
  }

  replace({ start, end }: Node, replacement: string): void {
    // As in `return(a).b`, where only punctuation kept the words apart.
    const gap = (offset: number): string =>
      WORD_CHARACTER.test(this.code.charAt(offset)) ? ' ' : '';
    this.text.update(start, end, gap(start - 1) + replacement + gap(end));
  }

  /** The semicolon keeps apart the statements around it, which may have none. */
  removeStatement({ start, end }: Node): void {
    this.text.update(start, end, ';');
  }

  /** An expression for an export of `joyquery/support`. */
  support(name: string): string {
    this.usesSupport = true;
    return `${this.supportName}.${name}`;
  }

  /** An expression for the program of a selector. */
  programFor(analysis: Analysis, entries: readonly Entry[] | undefined): string {
    const program = emitProgram(analysis, { support: this.supportName, entries });
    let getter = this.getters.get(program.text);
    if (getter === undefined) {
      getter = `${this.supportName}Program${this.getters.size + 1}`;
      this.getters.set(program.text, getter);
      const kept = identifier(`${getter}Kept`);
      // A `var` and a function are both hoisted, so a circular import can call this early.
      const declarations = js`
var ${kept};
function ${identifier(getter)}() {${this.restoreGlobals(program)}
return ${kept} || (${kept} = /* @__PURE__ */ ${program});
}
`;
      this.text.append(declarations.text);
    }
    return `${getter}()`;
  }

  /** A module may declare its own `Infinity`, and the program must not see that one. */
  private restoreGlobals(program: Code): Code {
    const { references } = resolveNames(checkSource(program.text));
    const free = [...references.values()].filter(({ binding }) => !binding).map(({ name }) => name);
    const hidden = [...new Set(free)].filter((name) => this.names.topLevel.bindings.has(name));
    if (hidden.length === 0) return js``;
    return js`\nconst { ${join(hidden.map(identifier), js`, `)} } = globalThis;`;
  }

  /** Loads `joyquery/support` before anything else runs, and on no line of its own. */
  addSupport(form: 'import' | 'require'): void {
    const first = this.program.body.find((node) => !('directive' in node && node.directive))!;
    // The decorators in `@dec export class` come before the statement that owns them.
    const owner: Node = ('declaration' in first && first.declaration) || first;
    this.text.appendLeft(
      Math.min(first.start, owner.decorators?.[0]?.start ?? Infinity),
      form === 'import'
        ? `import * as ${this.supportName} from "joyquery/support"; `
        : `var ${this.supportName} = require("joyquery/support"); `,
    );
  }
}
