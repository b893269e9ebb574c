import { readFileSync } from 'node:fs';

const KNOWN = JSON.parse(readFileSync(new URL('known-failures.json', import.meta.url), 'utf8'));

/**
 * What differs from `known-failures.json`, in either direction, as lines of text. An entry without
 * `versions` holds for all of them.
 */
export function surprises(host, route, file, { failures, skippedDocuments }, version = 'newest') {
  const known = KNOWN.filter(
    (entry) =>
      entry.host === host && entry.file === file && (entry.versions?.includes(version) ?? true),
  );
  const selectors = known.flatMap((entry) => entry.selectors ?? []);
  const documents = known.flatMap((entry) => entry.skippedDocuments ?? []).sort((a, b) => a - b);
  const lines = [
    ...failures
      .filter(({ selector }) => !selectors.includes(selector))
      .map((failure) => JSON.stringify(failure)),
    ...selectors
      .filter((one) => !failures.some(({ selector }) => selector === one))
      .map((one) => `${one} passes, but is listed as failing`),
  ];
  if (String(skippedDocuments) !== String(documents)) {
    lines.push(`skipped documents [${skippedDocuments}], but [${documents}] are listed`);
  }
  return lines.map((line) => `${host}, ${route}, ${file}: ${line}`);
}
