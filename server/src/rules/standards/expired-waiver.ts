import { waiverRecords } from '../../artifacts/standards/waiver';
import { hasExpired } from '../../workspace/standards';
import { changeTo } from '../change-to';
import { on, type Rule } from '../rule';

export const expiredWaiver: Rule = {
  code: 'expired-waiver',
  severity: 'warning',
  explanation: `
The waiver's last day has passed, but its status is still approved. It no longer excuses anything. Mark it expired, or
have it renewed. A waiver whose \`expires_at\` is null or absent is permanent.`,
  checks: [
    on(waiverRecords, (waiver, workspace) => {
      if (waiver.status !== 'approved' || !hasExpired(waiver, workspace.today)) return undefined;
      const status = waiver.data.get('status');
      return {
        at: waiver.data.get('expires_at'),
        message: `This waiver expired on ${waiver.expiresAt ?? ''}, but is still approved. Set its status to expired, or have it renewed.`,
        fixes: () => changeTo(status, 'expired').map((fix) => ({ ...fix, title: 'Mark the waiver expired' })),
      };
    }),
  ],
};
