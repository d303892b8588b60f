import { sessionRecords } from '../../artifacts/session/session-record';
import { sessionAt } from '../../workspace/sessions';
import { on, type Rule } from '../rule';

const CLOSING_FILE = 'outputs/SPIKE-CLOSE.md';

export const missingSpikeClose: Rule = {
  code: 'missing-spike-close',
  severity: 'warning',
  explanation: `
A spike's session has ended without \`${CLOSING_FILE}\`. What a spike delivers is what it learned, so write down the
answer to its hypothesis, the evidence and the next step.`,
  checks: [
    on(sessionRecords, (record, workspace) => {
      const at = record.data.get('ended_at');
      if (at.isBlank) return undefined;
      const session = sessionAt(workspace, record.folder);
      if (!session?.kind?.startsWith('spike_')) return undefined;
      const firstToEnd = session.records.find(({ data }) => !data.get('ended_at').isBlank);
      if (firstToEnd !== record) return undefined;
      if (workspace.disk.exists(`${record.folder}/${CLOSING_FILE}`)) return undefined;
      return {
        at,
        message: `This spike has ended without ${CLOSING_FILE}. Write there what it found, and what follows.`,
      };
    }),
  ],
};
