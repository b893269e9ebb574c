import { buildForBrowsers, buildForBundlers, buildForScriptTag } from './bundlers.js';
import { buildForNode } from './node.js';

export async function build() {
  const builds = [buildForNode(), buildForBundlers(), buildForBrowsers(), buildForScriptTag()];
  return Object.assign({}, ...(await Promise.all(builds)));
}
