// No message lets a control character through to the terminal.

import { createFolder } from './kit/folder.js';

const ESC = '\x1b[31m';
const CSI = '\x9b';

const { query, extract, compile } = createFolder({
  [`flawed${ESC}\n.xml`]: `<r>&a${CSI};<b${CSI}`,
  'page.html': `<p class="price${ESC}">`,
});

test.each([
  ['a file name', query, ['p', `flawed${ESC}\n.xml`], 'flawed\\u001b[31m\\n.xml'],
  ['a selector', query, ['p:a\\1b b', 'page.html'], 'a\\u001bb'],
  ['a flag', extract, [`--${ESC}`], '--\\u001b[31m'],
  ['a field', extract, ['p', '-f', `a${CSI}=b >> c`, 'page.html'], '"a\\u009b"'],
  ['a diagnosis', query, ['--why', '.price', 'page.html'], '.price\\u001b[31m'],
  ['a plan', compile, ['--explain', `[a="${ESC}"]`, '-o', 'out.js'], '\\u001b[31m'],
])('in %s', (_, command, args, escaped) => {
  const { stdout, stderr } = command(args);
  expect(stdout + stderr).toContain(escaped);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
});
