import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const SOURCE = new URL('../src/', import.meta.url);

async function bundle(entry, define) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(entry, SOURCE))],
    bundle: true,
    minify: true,
    target: 'es2022',
    // The reader loads its tables of encodings only for bytes, and the page gives it text.
    external: ['@exodus/bytes'],
    write: false,
    define,
  });
  return outputFiles[0].text;
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The playground as one HTML text that needs no other file. */
export async function bundlePage() {
  const [template, style, worker] = await Promise.all([
    readFile(new URL('index.html', SOURCE), 'utf8'),
    bundle('styles/index.css'),
    bundle('worker/main.ts'),
  ]);
  const main = await bundle('page/main.ts', { WORKER_SOURCE: JSON.stringify(worker) });
  // esbuild escapes `</script`, but `<!--` can also keep a script element from ending.
  const script = main.replaceAll('<!--', '\\x3C!--');
  const policy = [
    "default-src 'none'",
    // The compiler calls `new Function`, and the worker inherits this policy.
    `script-src ${hashOf(script)} 'unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    // The empty icon, which saves the request for one.
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  return template.replace(/<!-- (policy|style|script) -->/g, (_comment, name) => parts[name]);
}
