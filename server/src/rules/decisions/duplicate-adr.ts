import { type Adr, adrs } from '../../artifacts/decisions/adr';
import { parentOf } from '../../host/repo-path';
import { nextAdrNumber } from '../../workspace/decisions';
import { duplicateOf } from '../duplicate-of';
import { on, type Rule } from '../rule';

export const duplicateAdr: Rule = {
  code: 'duplicate-adr',
  severity: 'error',
  explanation: `
Two ADRs in one folder have the same number, as happens when two branches each take the next one. Rename the later
file. A translation such as \`0003-api.fr.md\` and an addendum such as \`0003a-api.md\` are not duplicates.`,
  checks: [
    on(adrs, (record, workspace) => {
      if (record.number === undefined) return undefined;
      const rivals = workspace.facts
        .get(adrs, String(record.number))
        .filter((other) => areRivals(record, other));
      if (rivals.length === 0) return undefined;
      return duplicateOf(
        record,
        record.id,
        rivals,
        `Give the later one the next free number, ${nextAdrNumber(workspace)}.`,
      );
    }),
  ],
};

function areRivals({ link: a }: Adr, { link: b }: Adr): boolean {
  const withoutLanguage = (path: string): string => path.replace(/(?:\.[a-z]{2}(?:-[a-z]+)?)?\.md$/i, '');
  const isAddendum = (path: string): boolean => /\/(?:adr[-_ ]?)?\d+(?:[a-z]|\.\d+)[-_.][^/]*$/i.test(path);
  return (
    parentOf(a) === parentOf(b) &&
    withoutLanguage(a) !== withoutLanguage(b) &&
    !isAddendum(a) &&
    !isAddendum(b)
  );
}
