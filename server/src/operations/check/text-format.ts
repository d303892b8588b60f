import { count, listOf } from '../../text/wording';
import type { Style } from '../style';
import { codeFrame } from './code-frame';
import type { Diagnosis, Diagnostic, Place } from './diagnostics';

const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** Each finding with its code frame, then the totals. `checked` says what was looked at: `12 files`. */
export function describeDiagnosis(
  { diagnostics, summary }: Diagnosis,
  checked: string,
  style: Style,
): string {
  if (diagnostics.length === 0) return style.green(`No problems in ${checked}.`);
  const totals = [
    summary.errors > 0 ? style.red(count(summary.errors, 'error')) : [],
    summary.warnings > 0 ? style.yellow(count(summary.warnings, 'warning')) : [],
    summary.infos > 0 ? style.cyan(count(summary.infos, 'info')) : [],
  ].flat();
  return [
    ...diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, style)),
    `Checked ${checked}: ${listOf(totals, 'and')}.`,
  ].join('\n\n');
}

function describeDiagnostic(diagnostic: Diagnostic, style: Style): string {
  const { severity, code, message, at, related = [] } = diagnostic;
  const colour = style[COLOURS[severity]];
  return [
    `${style.bold(linkTo(diagnostic))}: ${colour(severity)} ${style.dim(`[${code}]`)}`,
    `  ${message}`,
    ...(at.file.text === '' ? [] : [codeFrame(at, style, colour)]),
    ...related.map((place) => style.dim(`  ${linkTo(place)}: ${place.message}`)),
  ].join('\n');
}

/** The form that terminals and editors turn into a link. */
function linkTo({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}
