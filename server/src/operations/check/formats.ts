import { count } from '../../text/wording';
import type { Style } from '../style';
import type { Diagnosis } from './diagnostics';
import { describeDiagnosis } from './text-format';

export interface CheckResult extends Diagnosis {
  readonly files_checked: number;
}

/** The values of `check --format`. */
export const formats = {
  text: (result, style) =>
    result.files_checked === 0
      ? 'There are no Forge files to check there.'
      : describeDiagnosis(result, count(result.files_checked, 'file'), style),
  json: (result) => JSON.stringify(result, undefined, 2),
} satisfies Record<string, (result: CheckResult, style: Style) => string>;

export const formatNames = Object.keys(formats) as (keyof typeof formats)[];
