// The peer: what a careful user would write with saxes. It keeps no positions, gathers only the
// wanted texts, and writes once for each chunk.
// node with-saxes.js RECORD TEXT,TEXT… ATTRIBUTE,ATTRIBUTE… FILE

import { createReadStream, writeSync } from 'node:fs';
import { SaxesParser } from 'saxes';

const [recordName, textList, attributeList, path] = process.argv.slice(2);
const [texts, attributes] = [textList, attributeList].map((list) => (list ? list.split(',') : []));

const parser = new SaxesParser({ position: false });
const open = [];
/** A record is printed before those nested in it, so these wait for the outermost to end. */
let started = [];
let record;
let field;
let output = '';

parser.on('opentag', (tag) => {
  if (tag.name === recordName) {
    record = {};
    for (const name of attributes) record[name] = tag.attributes[name];
    open.push(record);
    started.push(record);
  } else if (record && texts.includes(tag.name)) {
    record[(field = tag.name)] = '';
  }
});
parser.on('text', (text) => {
  if (field) record[field] += text;
});
parser.on('closetag', (tag) => {
  field = undefined;
  if (tag.name !== recordName) return;
  open.pop();
  record = open.at(-1);
  if (record) return;
  for (const one of started) output += `${JSON.stringify(one)}\n`;
  started = [];
});

for await (const chunk of createReadStream(path, 'utf8')) {
  parser.write(chunk);
  writeSync(1, output);
  output = '';
}
parser.close();
