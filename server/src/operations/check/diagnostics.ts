import * as z from 'zod';
import type { Finding, Severity } from '../../rules/rule';
import type { Located } from '../../text/text-file';

/** A stretch of a file as scripts see it: lines and columns count from 1, and the end is exclusive. */
export class Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly end_line: number;
  readonly end_column: number;
  /** Private, so that the file's text is at hand for a code frame and stays out of JSON. */
  readonly #at: Located;

  constructor(
    at: Located,
    readonly message: string,
  ) {
    const { start, end } = at.file.range(at.span);
    this.file = at.file.path;
    this.line = start.line + 1;
    this.column = start.character + 1;
    this.end_line = end.line + 1;
    this.end_column = end.character + 1;
    this.#at = at;
  }

  get at(): Located {
    return this.#at;
  }
}

export class Diagnostic extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly related?: readonly Place[];

  constructor({ at, message, severity, code, related }: Finding) {
    super(at, message);
    this.severity = severity;
    this.code = code;
    this.related = related?.map((other) => new Place(other.at, other.message));
  }
}

/** What `check` and `check-commit` have in common. */
export interface Diagnosis {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: { readonly errors: number; readonly warnings: number; readonly infos: number };
}

export const strict = z.boolean().optional().describe('Fail on warnings too.');

export function diagnose(findings: readonly Finding[]): Diagnosis {
  const total = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;
  return {
    diagnostics: findings.map((finding) => new Diagnostic(finding)),
    summary: { errors: total('error'), warnings: total('warning'), infos: total('info') },
  };
}

export function hasFailed({ summary }: Diagnosis, input: { readonly strict?: boolean }): boolean {
  return summary.errors > 0 || (input.strict === true && summary.warnings > 0);
}
