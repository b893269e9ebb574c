import { createFolder } from './folder.js';

/** Searches many files in one run, to spare a process for each. Gives what it says of one file. */
export function searchEach(files, ...args) {
  const { stdout, stderr } = createFolder(files).query(['--json', ...args, ...Object.keys(files)]);
  const matches = JSON.parse(stdout);
  const reports = stderr.split('\n').map((line) => line.replace('joyquery: ', ''));
  return (name, field) => ({
    found: matches.filter(({ file }) => file === name).map((match) => match[field]),
    reports: reports.filter((line) => line.replace('warning: ', '').startsWith(`${name}:`)),
  });
}

export const quietly = (...found) => ({ found, reports: [] });
export const refused = (report) => ({ found: [], reports: [expect.stringContaining(report)] });
