import { isFinished } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { isCharged } from '../../operations/day/work-question';
import type { Drop } from '../../protocol';
import { type Charge, type ChargeRow, currentCharge } from '../../workspace/charge';
import { packsForWork } from '../../workspace/evidence';
import { sessionsForWork } from '../../workspace/sessions';
import { childrenOf, type WorkItem, workItem } from '../../workspace/work';
import type { Root } from '../root';
import { commitItems } from './commits';
import { packItem } from './evidence';
import { type Item, joined, tooltip, type View } from './item';
import { gapItems, proofOfWork } from './proof';
import { sessionItem } from './sessions';
import { workLook } from './work-look';

const INTO_CHARGE: Drop = { operation: 'charge add', nodeTag: 'work' };

export const sparksView: View = (root) => {
  const charge = currentCharge(root.workspace);
  return [
    ...(charge ? [chargeItem(root, charge)] : []),
    ...childrenOf(root.workspace).map(({ id }) => planItem(root, id)),
  ];
};

function chargeItem(root: Root, charge: Charge): Item {
  const { date, rows } = charge;
  const label = date === root.workspace.today ? "Today's Charge" : date ? `Charge of ${date}` : 'Charge';
  const done = rows.filter(({ status }) => isFinished(status)).length;
  return {
    // The editor keeps a row closed if it once had no children, so an empty Charge is another row.
    key: rows.length > 0 ? 'charge' : 'empty-charge',
    look: () => ({
      label,
      description: joined(rows.length > 0 ? `${done} of ${rows.length} done` : 'no Sparks yet', charge.hat),
      tooltip: tooltip(label, { Date: date, Iteration: charge.iteration, Hat: charge.hat }),
      icon: { id: 'flame' },
      location: root.locationOf(charge.at),
      tags: ['charge', ...(date === root.workspace.today ? [] : ['stale'])],
      drop: INTO_CHARGE,
    }),
    isExpanded: true,
    children: rows.length > 0 ? () => rows.map((row) => planItem(root, row.id, row)) : undefined,
  };
}

function planItem(root: Root, id: string, row?: ChargeRow): Item {
  return {
    key: `work:${workKey(id)}`,
    look() {
      const look = workLook(root, id, row);
      const abilities = abilitiesOf(workItem(root.workspace, id));
      return { ...look, tags: look.tags && [...look.tags, ...abilities], drop: row && INTO_CHARGE };
    },
    get children(): Item['children'] {
      const items = itemsUnder(root, id);
      return items.length > 0 ? () => items : undefined;
    },
  };
}

/** Tags for the actions that fit it now. Another tool's work has none. */
function abilitiesOf(item: WorkItem | undefined): string[] {
  if (item?.source !== 'forge' || isFinished(item.status) || item.status === 'rejected') return [];
  const isDayWork = item.kind !== 'product_spark';
  const abilities = {
    'can-parent': item.kind !== 'spark',
    'can-charge': isDayWork && !isCharged(item),
    'can-start': isDayWork && item.status !== 'in-progress',
    'can-finish': isCharged(item),
    'can-block': isCharged(item) && item.status !== 'blocked',
  };
  return Object.entries(abilities).flatMap(([tag, isAble]) => (isAble ? tag : []));
}

function itemsUnder(root: Root, id: string): Item[] {
  const { workspace } = root;
  return [
    // A child that is done shows its own.
    ...gapItems(
      root,
      proofOfWork(workspace, id),
      (gap) => workKey(gap.workItem) === workKey(id) || workItem(workspace, gap.workItem)?.status !== 'done',
    ),
    ...childrenOf(workspace, id).map((child) => planItem(root, child.id)),
    ...sessionsForWork(workspace, id).map((session) => sessionItem(root, session)),
    ...commitItems(root, id),
    ...packsForWork(workspace, id).map((pack) => packItem(root, pack)),
  ];
}
