import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../build/layout.js';

/** What a consumer has beside joyquery. Linked from the checkout, to use the locked versions. */
const NEIGHBOURS = `
  @types/jsdom @types/node @xmldom/xmldom cheerio domhandler esbuild happy-dom htmlparser2 jsdom linkedom
  vite webpack
`.match(/\S+/g);

/** The variables of an outer `npm run` would point an inner npm at the checkout, or silence it. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|loglevel))|INIT_CWD|NODE_TEST)/.test(name),
  ),
);

/** Gives the standard output of a command, or throws with all that it printed. */
export function run(cwd, command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: ENVIRONMENT,
    encoding: 'utf8',
  });
  if (error) throw error;
  if (status === 0) return stdout.trim();
  throw new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`);
}

/** As `run`, but beside other work. */
export function start(cwd, command, ...args) {
  return new Promise((resolve, reject) =>
    execFile(command, args, { cwd, env: ENVIRONMENT }, (error, stdout) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve(stdout.trim()),
    ),
  );
}

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** Builds and packs the checkout into `folder`, and gives the tarball's path. */
export function pack(folder) {
  const packed = run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder);
  return join(folder, JSON.parse(packed)[0].filename);
}

/** Compiles some of the files in the project's `types`, as ES modules or as CommonJS. */
export function checkTypes(project, type, files, options) {
  const folder = mkdtempSync(join(project, `${type}-`));
  const strict = { strict: true, exactOptionalPropertyTypes: true, noEmit: true, types: [] };
  const compilerOptions = { ...strict, module: 'nodenext', target: 'es2022', ...options };
  cpSync(join(project, 'types'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return start(folder, tool('tsc'));
}

/**
 * Makes the project in `consumer/` at `folder`/project, with joyquery installed by npm from `source`.
 * The neighbours go one level up, out of npm's way.
 */
export function installProject(folder, source) {
  const project = join(folder, 'project');
  cpSync(join(ROOT, 'scripts/checks/package/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  for (const name of NEIGHBOURS) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  return project;
}
