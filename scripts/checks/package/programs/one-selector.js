import { joyquery } from 'joyquery';

console.log(joyquery('td.clue parent::tr').get());
