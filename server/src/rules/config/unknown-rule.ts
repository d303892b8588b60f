import { configFiles } from '../../artifacts/config/config-file';
import { VERSONA_CONFIG_PATH } from '../../artifacts/config/versona-config';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';
import { keyOf } from './key-of';

const CODE = 'unknown-rule';

/** The rule that knows the codes of all the others. */
export function unknownRule(others: readonly Rule[]): Rule {
  const codes = [CODE, ...others.map((rule) => rule.code)];
  return {
    code: CODE,
    severity: 'warning',
    explanation: `
A key under \`rules\` in \`${VERSONA_CONFIG_PATH}\` is the code of no rule, so it changes nothing. Each finding shows
its rule's code, and this page lists them all.`,
    checks: [
      on(configFiles, ({ data }) =>
        (data.file.path === VERSONA_CONFIG_PATH ? data.get('rules').entries : []).flatMap(
          (entry): Fault | [] => {
            const code = String(entry.key);
            if (codes.includes(code)) return [];
            const [at, guess] = [keyOf(entry), nearest(code, codes)];
            const advice = guess ? `Did you mean ${guess}?` : 'Use the code that a finding shows.';
            return {
              at,
              message: `Unknown rule ${excerpt(code)}. ${advice}`,
              fixes: () => changeTo(at, guess),
            };
          },
        ),
      ),
    ],
  };
}
