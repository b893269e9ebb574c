// The flags that say how files are read.

import { encodingNamed, type ReadOptions } from '@joyquery/reader';
import { atMostOne, type Parsed } from '../common/arguments';
import { UsageError } from '../common/errors';

export const READ_FLAGS = {
  xml: { type: 'boolean' },
  html: { type: 'boolean' },
  encoding: { type: 'string' },
  strict: { type: 'boolean' },
} as const;

export const READ_HELP = `\
      --xml, --html       read as XML or as HTML, whatever the name and the content
      --encoding LABEL    read in that encoding, such as windows-1251, whatever the file declares
      --strict            refuse flawed XML, instead of repairing it with a warning`;

async function checkedEncoding(label: string): Promise<string> {
  const name = await encodingNamed(label);
  if (name !== null && name !== 'replacement') return name;
  throw new UsageError(
    `--encoding takes a label that browsers read, such as windows-1251, not ${JSON.stringify(label)}`,
  );
}

export async function readOptions(
  values: Parsed<typeof READ_FLAGS>['values'],
): Promise<ReadOptions> {
  return {
    syntax: atMostOne(values, 'xml', 'html'),
    encoding: values.encoding && (await checkedEncoding(values.encoding)),
    isStrict: values.strict,
  };
}
