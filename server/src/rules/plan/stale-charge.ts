import { charges } from '../../artifacts/plan/charge-facts';
import { currentCharge, isStale } from '../../workspace/charge';
import { on, type Rule } from '../rule';

export const staleCharge: Rule = {
  code: 'stale-charge',
  severity: 'info',
  explanation: `
The Charge is the work chosen for one day, and this one is dated before today. Move it to the archive and start a
new one, or change its date if the same work goes on.`,
  checks: [
    on(charges, (charge, workspace) => {
      if (charge !== currentCharge(workspace) || !isStale(workspace, charge)) return undefined;
      const message = `This Charge is from ${charge.date ?? ''}. Archive it and start today's, or change its date.`;
      return { at: charge.dateAt ?? charge.at, message };
    }),
  ],
};
