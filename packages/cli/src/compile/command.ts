import { planOf } from '@joyquery/codegen';
import { printPlan } from '@joyquery/codegen/inspect';
import { answerAbout, failWithHelp, parseArguments } from '../common/arguments';
import { printableLines } from '../common/printable';
import { print, report } from '../common/run-command';
import { gatherSelectors } from './gather';
import { declarationSource, emitModule, type AnalysedSelector } from './module-source';
import { compileOptions, FLAGS, HELP } from './options';
import { isUpToDate, writeAtomically, type OutputFile } from './output-files';

const EXIT_REJECTED = 1;

function reportDoubts({ name, analysis }: AnalysedSelector): void {
  const label = JSON.stringify(name);
  for (const warning of analysis.warnings) report(`warning: ${label}: ${warning}`);
  for (const use of analysis.pseudoClasses ?? []) {
    if (!use.problem) continue;
    const advice = use.similar ? ` (or did you mean :${use.similar}?)` : '';
    report(`note: ${label}: :${use.name} must be given as a function at run time${advice}`);
  }
}

function reportPlan({ name, analysis }: AnalysedSelector): void {
  const plan = printPlan(planOf(analysis.paths)).trimEnd();
  process.stderr.write(printableLines(`${name} = ${analysis.selector}\n${plan}\n\n`));
}

function checkFiles(files: readonly OutputFile[]): number {
  const stale = files.filter((file) => !isUpToDate(file));
  for (const { path } of stale) report(`${path} is out of date; run again without --check`);
  return stale.length > 0 ? EXIT_REJECTED : 0;
}

export async function compileCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (await answerAbout(values, HELP)) return 0;
  const options = compileOptions(values, positionals);
  const { inputPaths, selectorArguments, modulePath, declarationPath, format } = options;
  if (selectorArguments.length === 0 && inputPaths.length === 0) return failWithHelp(HELP);

  const { selectors, problems } = await gatherSelectors(inputPaths, selectorArguments, options);
  problems.forEach(report);
  if (problems.length > 0) return EXIT_REJECTED;
  selectors.forEach(reportDoubts);
  if (values.explain) selectors.forEach(reportPlan);

  const text = emitModule(selectors, options);
  if (modulePath === undefined) {
    await print(text);
    return 0;
  }
  const files = [{ path: modulePath, text }];
  if (declarationPath !== undefined) {
    const names = selectors.map(({ name }) => name);
    files.push({ path: declarationPath, text: declarationSource(names, format) });
  }
  if (values.check) return checkFiles(files);
  writeAtomically(files);
  return 0;
}
