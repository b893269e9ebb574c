// Not through unplugin, whose adapter reads other plugins' virtual modules from the disk and
// takes over the files that it leaves unchanged.

import type { Loader, PartialMessage, PluginBuild } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { Diagnostic } from '../diagnostic';
import type { InlineOptions } from '../options';
import { transform, type Source } from '../transform';
import { chooseFiles, languageOf } from './choose-files';

const SCRIPT_LOADERS: readonly Loader[] = ['js', 'jsx', 'ts', 'tsx'];

function messageFor({ message, line, column }: Diagnostic, source: Source): PartialMessage {
  const lineText = source.code.split(/\r\n|[\n\r\u2028\u2029]/)[line - 1];
  const bytes = Buffer.byteLength(lineText.slice(0, column));
  return { text: message, location: { file: source.path, line, column: bytes, lineText } };
}

function setUp(build: PluginBuild, options: InlineOptions): void {
  const scriptOf = chooseFiles(options);
  // Given at the end, because any answer to a load keeps later plugins from the file.
  const warnings: PartialMessage[] = [];
  build.onEnd(() => ({ warnings: warnings.splice(0) }));

  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async (file) => {
    if (!scriptOf(file.path) || file.with?.type) return undefined;
    const extension = extname(file.path);
    const loader =
      build.initialOptions.loader?.[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader);
    if (!SCRIPT_LOADERS.includes(loader)) return undefined;

    const language = languageOf(loader);
    const source: Source = { path: file.path, language, code: await readFile(file.path, 'utf8') };
    const { output, diagnostics } = await transform(source, options.strict);
    const messages = (severity: Diagnostic['severity']): PartialMessage[] =>
      diagnostics
        .filter((each) => each.severity === severity)
        .map((each) => messageFor(each, source));
    const errors = messages('error');
    warnings.push(...messages('warning'));
    if (errors.length > 0) return { errors };
    if (!output) return undefined;
    output.map.sources = [basename(file.path)];
    const contents = `${output.code}\n//# sourceMappingURL=${output.map.toUrl()}`;
    return { contents, loader };
  });
}

export function esbuild(options: InlineOptions = {}): {
  name: string;
  setup(build: unknown): void;
} {
  return { name: 'joyquery-inline', setup: (build) => setUp(build as PluginBuild, options) };
}
