import { count } from '../../text/wording';
import type { Style } from '../style';
import type { Diagnosis } from './diagnostics';
import { toAnnotations } from './github-format';
import { toSarif } from './sarif-format';
import { describeDiagnosis } from './text-format';

export interface CheckResult extends Diagnosis {
  readonly files_checked: number;
  /** With `fix`: what was mended. `diagnostics` then holds what remains. */
  readonly fixed?: readonly { file: string; line: number; code: string; fix: string }[];
}

/** The values of `check --format`. */
export const formats = {
  text: (result, style) =>
    result.files_checked === 0
      ? 'There are no Forge files to check there.'
      : describeDiagnosis(result, count(result.files_checked, 'file'), style),
  json: (result) => JSON.stringify(result, undefined, 2),
  sarif: toSarif,
  github: (result) => toAnnotations(result),
} satisfies Record<string, (result: CheckResult, style: Style) => string>;

export const formatNames = Object.keys(formats) as (keyof typeof formats)[];
