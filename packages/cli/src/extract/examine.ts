import { selectAll } from '@joyquery/runtime';
import type { Examine } from '../why/diagnose-file';
import type { ReadField } from '../why/filters';
import type { RecordOptions } from './options';
import { recordSource } from './records';

/** `--why`: the selector's steps, then each field's count, and the steps of a field that has none. */
export const examineRecords =
  (options: RecordOptions): Examine =>
  (examiner, { document, settings }, found) => {
    const lines = examiner.steps(options.selector, document);
    if (found.length === 0) return { isFound: false, lines };

    const matches = found as object[];
    const source = recordSource(options, settings);
    const { fields } = source;
    const count = source.setsOf(matches).reduce((sum, { rows }) => sum + [...rows].length, 0);
    const records = `${count} record${count === 1 ? '' : 's'}`;
    const contexts = options.readsTables ? selectAll('tr', matches, settings) : matches;
    if (fields.keys.length === 0) lines.push(records);
    for (const [place, name] of fields.keys.entries()) {
      lines.push(`${name}: ${fields.found[place]} of ${records}`);
      if (fields.found[place] > 0) continue;
      const uses = fields.uses().filter(({ field }) => field === name);
      const isList = Array.isArray(options.fields.get(name));
      const read: ReadField = (field, base = options.base) => {
        const shape: RecordOptions['fields'] = new Map([[name, isList ? [field] : field]]);
        const trial = recordSource({ ...options, base, fields: shape }, settings).fields;
        const values = contexts.map((context) => trial.values(context)[0]);
        return (isList ? values.flat() : values).filter((value) => value !== null);
      };
      lines.push(...uses.flatMap((use) => examiner.use(use, contexts, read)));
    }
    return { isFound: count > 0, lines };
  };
