import { describeError, LocatedError, MarkupFile } from '@joyquery/reader';
import { selectAll } from '@joyquery/runtime';

/** The bytes in chunks of one size, through one buffer that is filled again for each. */
export function* inChunks(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.fill(0x21).set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

/** The bytes, cut at each of `cuts`, which wrap around. */
export function cutAt(bytes, cuts) {
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)), bytes.length].sort((a, b) => a - b);
  return ends.map((end, place) => bytes.subarray(ends[place - 1] ?? 0, end));
}

/** As `readDocument`, which would join small chunks of XML before it parses them. */
export async function readAsItComes(source, options) {
  const file = await MarkupFile.open(source, options);
  if (file.syntax === 'html') return (await file.readTree()).document;
  const parser = await file.parser();
  while (await parser.advance());
  return parser.document;
}

/** A property of each match, and the warnings and the error as a command words them. */
export async function readOnce(source, selector, property, options) {
  const reports = [];
  const warn = (message) => reports.push(`warning: ${message}`);
  try {
    const document = await readAsItComes(source, { usesFlags: true, warn, ...options });
    return { found: selectAll(selector, document).map((match) => match[property]), reports };
  } catch (error) {
    if (error instanceof TypeError) throw error;
    const place = error instanceof LocatedError ? `${error.place}: ` : '';
    return { found: [], reports: [...reports, place + describeError(error)] };
  }
}

/** The same, having checked that it is the same for a byte at a time. */
export async function read(source, ...rest) {
  const bytes = Buffer.from(source);
  const result = await readOnce(bytes, ...rest);
  expect(await readOnce(inChunks(bytes, 1), ...rest)).toEqual(result);
  return result;
}

export const quietly = (...found) => ({ found, reports: [] });
export const warned = (found, ...warnings) => ({
  found: [found],
  reports: warnings.map((warning) => expect.stringContaining(`warning: ${warning}`)),
});
export const refused = (report) => ({ found: [], reports: [expect.stringContaining(report)] });
