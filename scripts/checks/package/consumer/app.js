import { selectAll } from 'joyquery';
import { parseHTML } from 'linkedom';

const { document } = parseHTML('<table><tr id=a><td class=clue></tr><tr id=b><td></tr></table>');
console.log(selectAll('td.clue parent::tr', document)[0].id);
