import { configFiles } from '../../artifacts/config/config-file';
import { type Outline, outlineOf } from '../../artifacts/schema/outline';
import type { Field } from '../../text/field';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';
import { keyOf } from './key-of';

export const misspeltSetting: Rule = {
  code: 'misspelt-setting',
  severity: 'warning',
  explanation: `
A key in \`forge.config.yaml\` or \`versona.config.yaml\` is a slip away from one that Versona reads, and so has no
effect. Correct it. Keys that are like none of Versona's are the team's own, and raise nothing.`,
  checks: [on(configFiles, ({ data, schema }) => check(data, outlineOf(schema)))],
};

function check(section: Field, { properties }: Outline): Fault[] {
  if (!properties) return [];
  const unused = [...properties.keys()].filter((key) => section.get(key).value === undefined);
  return section.entries.flatMap((entry) => {
    const key = String(entry.key);
    const outline = properties.get(key);
    if (outline) return check(entry, outline);
    const guess = meantKey(key, unused);
    if (!guess) return [];
    const at = keyOf(entry);
    return {
      at,
      message: `Versona does not read ${excerpt(key)}. Did you mean ${guess}?`,
      fixes: () => changeTo(at, guess),
    };
  });
}

/** Two edits make another word of a short key, as they make paths of hats, unless they only swap its letters. */
function meantKey(key: string, known: readonly string[]): string | undefined {
  const letters = (word: string): string => word.split('').sort().join('');
  const guess = nearest(key, known, 2);
  return guess && (key.length > 7 || letters(key) === letters(guess)) ? guess : nearest(key, known, 1);
}
