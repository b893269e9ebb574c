import { parseHTML } from 'linkedom';
import { rows } from './precompiled.js';

const { document } = parseHTML('<table><tr id=a><td class=clue></tr><tr id=b><td></tr></table>');
console.log(rows.first(document).id);
