import type { Diagnosis, Diagnostic } from './diagnostics';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** Workflow commands, which GitHub Actions turns into annotations. A commit message has no file to annotate. */
export function toAnnotations({ diagnostics }: Diagnosis, hasFiles = true): string {
  return diagnostics
    .map((diagnostic) => {
      const { severity, code, file, message } = diagnostic;
      const properties = Object.entries<string | number>({
        ...(hasFiles && placeOf(diagnostic)),
        title: `Versona ${code}`,
      })
        .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
        .join(',');
      const text = hasFiles ? message : `${file}: ${message}`;
      return `::${COMMANDS[severity]} ${properties}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
    })
    .join('\n');
}

/** GitHub takes columns only within one line. */
function placeOf({ file, line, column, end_line, end_column }: Diagnostic): Record<string, string | number> {
  return { file, line, endLine: end_line, ...(line === end_line && { col: column, endColumn: end_column }) };
}
