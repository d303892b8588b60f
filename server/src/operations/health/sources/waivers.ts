import { count, excerpt } from '../../../text/wording';
import { daysBetween } from '../../../tracking/windows';
import { waivers } from '../../../workspace/standards';
import type { Ailment, Source } from '../source';

const NOTICE_DAYS = 14;

export const expiringWaivers: Source = (workspace) =>
  waivers(workspace)
    .flatMap((waiver) =>
      waiver.status === 'approved' && waiver.expiresAt
        ? { waiver, days: daysBetween(workspace.today, waiver.expiresAt) }
        : [],
    )
    .filter(({ days }) => days <= NOTICE_DAYS)
    .sort((a, b) => a.days - b.days)
    .map(({ waiver: { id, controlId = '', expiresAt = '', at }, days }): Ailment => {
      const name = `Waiver ${excerpt(id)} of ${excerpt(controlId)}`;
      if (days < 0) {
        const message = `${name} expired on ${expiresAt}, but is still approved.`;
        return {
          code: 'expired-waiver',
          urgency: 'medium',
          id,
          at,
          message,
          next: 'Have it renewed, or set its status to expired',
        };
      }
      const message = `${name} ends ${days === 0 ? 'today' : `in ${count(days, 'day')}, on ${expiresAt}`}.`;
      return {
        code: 'expiring-waiver',
        urgency: 'medium',
        id,
        at,
        message,
        next: 'Meet the control, or have the waiver renewed',
      };
    });
