import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { createWebpackPlugin, type UnpluginBuildContext, type UnpluginOptions } from 'unplugin';
import type { InlineOptions } from '../options';
import { transform, type Transformed } from '../transform';
import { chooseFiles } from './choose-files';
import { report } from './report';

type Native = Extract<
  ReturnType<NonNullable<UnpluginBuildContext['getNativeBuildContext']>>,
  { framework: 'webpack' }
>;

const nativeOf = (context: UnpluginBuildContext): Native =>
  context.getNativeBuildContext!() as Native;

/** A script that is imported as an asset is text, and must stay as written. */
const isCode = ({ loaderContext }: Native): boolean =>
  loaderContext?._module?.type.startsWith('javascript') ?? true;

/**
 * Two steps. The source as written is checked, so that messages point into it. The rewriting
 * comes after the other loaders, since ts-loader would check the types of generated code.
 */
function create(options: InlineOptions): UnpluginOptions[] {
  const scriptOf = chooseFiles(options);
  const transformInclude = (id: string): boolean => scriptOf(id) !== null;
  const checked = new Set<string>();

  async function transformScript(
    context: UnpluginBuildContext,
    code: string,
    id: string,
  ): Promise<(Transformed & { path: string }) | null> {
    const script = scriptOf(id);
    if (!script || !isCode(nativeOf(context))) return null;
    return { path: script.path, ...(await transform({ ...script, code }, options.strict)) };
  }

  const check: UnpluginOptions = {
    name: 'joyquery-inline-check',
    enforce: 'pre',
    transformInclude,
    async transform(code, id) {
      const result = await transformScript(this, code, id);
      // A loader may yet turn an unreadable file into JavaScript.
      if (!result || result.isUnreadable) return;
      report(this, result.path, result.diagnostics);
      checked.add(id);
    },
  };

  const rewrite: UnpluginOptions = {
    name: 'joyquery-inline',
    enforce: 'post',
    transformInclude,
    async transform(code, id) {
      const result = await transformScript(this, code, id);
      if (!result) return;
      const { path, output, diagnostics } = result;
      const hasWarned = checked.delete(id);
      const news = diagnostics.filter(({ severity }) => severity === 'error' || !hasWarned);
      report(this, path, news);
      if (!output) return;
      const native = nativeOf(this);
      const earlier = native.inputSourceMap as SourceMapInput | undefined;
      const maps = [output.map.toString(), ...(earlier ? [earlier] : [])];
      const map = remapping(maps, () => null).toString();
      // unplugin's loader drops a map unless it was handed one, so answer webpack in its stead.
      native.loaderContext!.callback(null, output.code, JSON.parse(map) as never);
      return new Promise<never>(() => {});
    },
  };
  return [check, rewrite];
}

export function webpack(options: InlineOptions = {}): { apply(compiler: unknown): void } {
  return createWebpackPlugin<InlineOptions, true>(create)(options);
}
