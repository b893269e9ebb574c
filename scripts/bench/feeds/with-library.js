// The same job as with-saxes.js, through `extractFrom`.

import { writeSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { extractFrom } from 'joyquery/read';

const [recordName, textList, attributeList, path] = process.argv.slice(2);
const [texts, attributes] = [textList, attributeList].map((list) => (list ? list.split(',') : []));
const shape = Object.fromEntries([
  ...attributes.map((name) => [name, `@${name}`]),
  ...texts.map((name) => [name, name]),
]);

let output = '';
for await (const record of extractFrom(recordName, shape, pathToFileURL(path))) {
  if ((output += `${JSON.stringify(record)}\n`).length < 16_384) continue;
  writeSync(1, output);
  output = '';
}
writeSync(1, output);
