import { describeError } from '@joyquery/reader';
import { EXIT_TROUBLE, UsageError } from './errors';
import { printableLines } from './printable';

const ERASE_LINE = '\r\x1b[K';

let commandName = '';
let hasStatus = false;

/** The compiler words its advice for callers of the API. */
function wordedForCommand(message: string): string {
  return message
    .replace('joyquery: in ', 'in ')
    .replace("pass dialect: 'css';", 'pass --dialect css;')
    .replace('use select() from "joyquery/xpath"', 'start with "./" or "xpath="')
    .replace(' with "namespaces"', '')
    .replace(/: give it in "(?:variables|functions)"/, '')
    .replace('declare it in "namespaces"', 'declare it with --namespace PREFIX=URI');
}

/** Replaces the status line of a terminal's standard error. `''` takes it away. */
export function showStatus(status: string): void {
  if (!status && !hasStatus) return;
  hasStatus = status !== '';
  // A line that wrapped could not be erased.
  const width = (process.stderr.columns || Infinity) - 1;
  process.stderr.write(ERASE_LINE + (status && `${commandName}: ${status}`.slice(0, width)));
}

/** Writes a line about an error or a doubt to standard error. */
export function report(message: string): void {
  showStatus('');
  process.stderr.write(`${commandName}: ${printableLines(wordedForCommand(message))}\n`);
}

/** Resolves once the text is written, so that a slow consumer holds the command back. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

function endOnOutputError(error: NodeJS.ErrnoException): void {
  showStatus('');
  // A consumer such as `head` has closed the pipe, because it has all that it wants.
  if (error.code === 'EPIPE') process.exit();
  report(`standard output: ${describeError(error)}`);
  process.exit(EXIT_TROUBLE);
}

/** Runs `main`, which gives the exit code, and turns whatever it throws into a message. */
export async function runCommand(
  name: string,
  main: (args: string[]) => Promise<number>,
): Promise<void> {
  commandName = name;
  process.stdout.on('error', endOnOutputError);
  // There is nowhere left to say that standard error is closed.
  process.stderr.on('error', () => {});
  try {
    process.exitCode = await main(process.argv.slice(2));
  } catch (error) {
    const hint = error instanceof UsageError ? `\nTry '${name} --help'.` : '';
    report(describeError(error) + hint);
    process.exitCode = EXIT_TROUBLE;
  }
}
