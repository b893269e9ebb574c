import { getLineInfo } from 'acorn';

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 0, as bundlers take it. */
  readonly column: number;
}

export function diagnosticAt(
  code: string,
  offset: number,
  severity: Diagnostic['severity'],
  message: string,
): Diagnostic {
  const { line, column } = getLineInfo(code, offset);
  return { severity, message, line, column };
}

/** In the form that editors and terminals link, where columns count from 1. */
export function describeDiagnostic({ line, column, message }: Diagnostic, file: string): string {
  return `${file}:${line}:${column + 1}: ${message}`;
}
