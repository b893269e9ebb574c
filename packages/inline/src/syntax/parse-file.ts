import { Parser, type Options, type Program } from 'acorn';

export type Language = 'js' | 'ts' | 'tsx';

type ParseFailure = Error & { pos?: number };

type TypeScriptGrammars = Record<'ts' | 'tsx', typeof Parser>;

/** `.js` files often hold JSX, and `.tsx` is the only grammar here that reads it. */
const GRAMMARS_TO_TRY: Record<Language, Language[]> = {
  js: ['js', 'tsx'],
  ts: ['ts'],
  tsx: ['tsx'],
};

const OPTIONS: Options = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  // The TypeScript plugin needs them.
  locations: true,
};

let typeScriptGrammars: Promise<TypeScriptGrammars> | undefined;

async function loadTypeScriptGrammars(): Promise<TypeScriptGrammars> {
  // The plugin is ESM only, and this file must load by `require` too.
  const { tsPlugin } = await import('@sveltejs/acorn-typescript');
  // Whether an exported name exists is for the bundler to say: it may be a type's.
  const lenient = (Base: typeof Parser): typeof Parser =>
    class extends Base {
      checkLocalExport(): void {}
    };
  return {
    ts: Parser.extend(tsPlugin(), lenient),
    tsx: Parser.extend(tsPlugin({ jsx: true }), lenient),
  };
}

async function parserFor(grammar: Language): Promise<typeof Parser> {
  if (grammar === 'js') return Parser;
  typeScriptGrammars ??= loadTypeScriptGrammars();
  return (await typeScriptGrammars)[grammar];
}

/** Reads a module or a script. Failing that, gives the error of the attempt that got furthest. */
export async function parseFile(code: string, language: Language): Promise<Program | ParseFailure> {
  const failures: ParseFailure[] = [];
  for (const grammar of GRAMMARS_TO_TRY[language]) {
    const parser = await parserFor(grammar);
    for (const sourceType of ['module', 'script'] as const) {
      try {
        return parser.parse(code, { ...OPTIONS, sourceType });
      } catch (failure) {
        failures.push(failure as ParseFailure);
      }
    }
  }
  return failures.reduce((best, next) => ((next.pos ?? 0) > (best.pos ?? 0) ? next : best));
}
