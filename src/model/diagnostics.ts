/** A problem, as data. Only the command line prints one. */
export interface Diagnostic {
  /** Names the kind of problem, in kebab case. Like warnings are grouped by it. */
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The C spelling of the symbol concerned. */
  readonly symbol?: string;
  /** What to do about it. */
  readonly hint?: string;
}

/** A problem that stops the run. The command line prints its diagnostic and exits 2. */
export class GirdocError extends Error {
  override readonly name = 'GirdocError';

  constructor(readonly diagnostic: Diagnostic) {
    super(describeDiagnostic(diagnostic));
  }
}

/** `file:line:column: message`, with whichever parts are known. */
export function describeDiagnostic({ file, line, column, message }: Diagnostic): string {
  if (file === undefined) return message;
  return `${[file, line, column].filter((part) => part !== undefined).join(':')}: ${message}`;
}
