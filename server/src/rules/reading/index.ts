import type { Rule } from '../rule';
import { conflictMarker } from './conflict-marker';
import { internalError } from './internal-error';
import { invalidValue } from './invalid-value';
import { limitExceeded } from './limit-exceeded';
import { missingField } from './missing-field';
import { missingTimeZone } from './missing-time-zone';
import { syntaxError } from './syntax-error';
import { unreadableFile } from './unreadable-file';

export const readingRules: readonly Rule[] = [
  syntaxError,
  conflictMarker,
  missingField,
  invalidValue,
  missingTimeZone,
  limitExceeded,
  unreadableFile,
  internalError,
];
