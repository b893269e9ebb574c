import { Parser, type Options, type Program } from 'acorn';

export type Language = 'js' | 'ts' | 'tsx';

export type ParseFailure = Error & { pos?: number };

type Grammars = Record<Language, typeof Parser>;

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

let grammars: Promise<Grammars> | undefined;

async function loadGrammars(): Promise<Grammars> {
  // The plugin is ESM only, and this file must load by `require` too.
  const { tsPlugin } = await import('@sveltejs/acorn-typescript');
  // Whether an exported name exists is for the bundler to say: it may be a type's.
  const lenient = (Base: typeof Parser): typeof Parser =>
    class extends Base {
      checkLocalExport(): void {}
    };
  return {
    js: Parser,
    ts: Parser.extend(tsPlugin(), lenient),
    tsx: Parser.extend(tsPlugin({ jsx: true }), lenient),
  };
}

/** Reads a module or a script. Failing that, gives the error of the attempt that got furthest. */
export async function parseFile(code: string, language: Language): Promise<Program | ParseFailure> {
  const failures: ParseFailure[] = [];
  for (const grammar of GRAMMARS_TO_TRY[language]) {
    const parser = grammar === 'js' ? Parser : (await (grammars ??= loadGrammars()))[grammar];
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
