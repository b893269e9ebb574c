import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../build/layout.js';

/** What a consumer has beside joyquery. Linked from the checkout, to use the locked versions. */
const NEIGHBOURS = `
  @types/jsdom @types/node @xmldom/xmldom cheerio domhandler esbuild happy-dom htmlparser2 jsdom linkedom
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

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/**
 * Makes the project in `consumer/` at `folder`/project, with joyquery installed by npm from `source`.
 * The neighbours go one level up, out of npm's way.
 */
export function installProject(folder, source) {
  const project = join(folder, 'project');
  cpSync(join(ROOT, 'scripts/package/consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  for (const name of NEIGHBOURS) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  return project;
}
