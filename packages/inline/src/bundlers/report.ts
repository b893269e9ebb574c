import type { UnpluginContext } from 'unplugin';
import { describeDiagnostic, type Diagnostic } from '../diagnostic';

/** Passes on the warnings, then all the errors as one, since Rollup stops at the first. */
export function report(
  context: UnpluginContext,
  file: string,
  diagnostics: readonly Diagnostic[],
): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === 'warning') context.warn(describeDiagnostic(diagnostic, file));
  }
  if (errors.length === 0) return;
  const { line, column } = errors[0];
  const message = errors.map((error) => describeDiagnostic(error, file)).join('\n');
  throw Object.assign(new Error(message), { loc: { file, line, column }, hideStack: true });
}
