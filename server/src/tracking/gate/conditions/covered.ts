import { excerpt } from '../../../text/wording';
import type { Condition } from '../condition';
import type { Gap } from '../gap';
import { newPack } from '../steps';

export const packCovers: Condition = ({ unit: { id, packs, isParent } }) => {
  if (isParent || packs.length > 0) return { gaps: [] };
  return { gaps: [noPack(id)], links: [{ workItem: id, type: 'evidence pack', score: 0, isMet: false }] };
};

export function noPack(id: string): Gap {
  return {
    workItem: id,
    code: 'no-pack',
    problem: `No evidence pack covers ${excerpt(id)}.`,
    remedy: 'Start one',
    step: newPack(id),
  };
}
