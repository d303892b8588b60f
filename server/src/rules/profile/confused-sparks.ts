import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import { isWithin } from '../../host/repo-path';
import { Markdown } from '../../text/markdown';
import { ignoreProblems } from '../../text/problem';
import type { TextFile } from '../../text/text-file';
import type { Fault, Rule } from '../rule';
import { underProfile } from './profile';

const DIFFERENCE = 'A Product Spark is a release slice, and a Forge Spark is a task of a few hours.';
const BETWEEN = '[ :*`"\'[]{1,6}';

/** Only wording that cannot be meant otherwise: that the two names stand together proves nothing. */
const CONFUSIONS = [
  {
    pattern: new RegExp(`\\bproduct[ _]spark${BETWEEN}M\\d+E\\d+S\\d+T\\d+\\b`, 'gi'),
    advice: 'This id is a task: call it a Forge Spark, or name its milestone.',
  },
  {
    pattern: new RegExp(`\\bforge[ _]spark${BETWEEN}M\\d+(?![\\w{-]|\\.\\w)`, 'gi'),
    advice: 'This id is a milestone: call it a Product Spark, or name the task.',
  },
  {
    pattern:
      /\b(product|forge) sparks?[ ,(*]{1,6}(?:a\.?k\.?a\.?|also (?:called|known as)|=|(?:is|are) the same as) (?:an? |the )?\**(?!\1)(?:product|forge) sparks?\b/gi,
    advice: 'They are not synonyms: use the one that is meant.',
  },
];

export const confusedSparks: Rule = {
  code: 'confused-sparks',
  severity: 'warning',
  explanation: `
Only with \`profile: markdown-canonical\`. ${DIFFERENCE} The text calls a task's id a Product Spark, calls a
milestone's id a Forge Spark, or gives one name as another word for the other. Use the name that fits.`,
  checks: [underProfile(check)],
};

function check(file: TextFile): Fault[] {
  // An imported record quotes what was said, rightly or not.
  if (!/\.md$/i.test(file.path) || isWithin(file.path, IMPORT_PATHS.records)) return [];
  const found = CONFUSIONS.flatMap(({ pattern, advice }) =>
    Array.from(file.text.matchAll(pattern), ({ 0: text, index }) => ({
      at: file.at(index, index + text.length),
      message: `${DIFFERENCE} ${advice}`,
    })),
  );
  if (found.length === 0) return [];
  const markdown = new Markdown(file, ignoreProblems);
  return found.filter(({ at: { span } }) => {
    const { line } = file.position(span.start);
    const warnsAgainstIt = /\b(?:not|never|wrong|avoid)\b|n't\b/i.test(
      file.text.slice(file.lineStart(line), span.start),
    );
    return span.start < markdown.bodyStart || (markdown.isProse(line) && !warnsAgainstIt);
  });
}
