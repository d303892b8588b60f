import { adrs } from '../../artifacts/decisions/adr';
import { parentOf } from '../../host/repo-path';
import { successorOf } from '../../workspace/decisions';
import { changeTo } from '../change-to';
import { on, type Rule } from '../rule';

export const supersededAdr: Rule = {
  code: 'superseded-adr',
  severity: 'warning',
  explanation: `
An accepted ADR supersedes this one, whose status is still accepted, so a reader would follow a decision that no
longer stands. Name the successor in its status. An ADR that is superseded only in part may stay accepted.`,
  checks: [
    on(adrs, (record, workspace) => {
      const { status, statusAt: at, supersededBy } = record;
      if (!at || status !== 'accepted' || supersededBy.length > 0) return undefined;
      const successor = successorOf(workspace, record);
      if (!successor) return undefined;
      // Each folder may count from one, and a number then means the record in its own.
      const namesake = workspace.facts
        .get(adrs, String(record.number))
        .find(({ link }) => parentOf(link) === parentOf(successor.link));
      if (namesake && parentOf(namesake.link) !== parentOf(record.link)) return undefined;
      const text = `Superseded by ${successor.id}`;
      return {
        at,
        message: `${successor.id} supersedes this ADR, but it is still accepted. Change its status to "${text}".`,
        related: [{ at: successor.at, message: 'The later decision' }],
        // More than the one word may be a remark or a link that is worth keeping.
        fixes: () => (/^\W*accepted\W*$/i.test(at.file.slice(at.span)) ? changeTo(at, text) : []),
      };
    }),
  ],
};
