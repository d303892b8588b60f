import * as z from 'zod';
import { count, excerpt } from '../../text/wording';
import { type Pending, schedule } from '../../workspace/waves';
import { defineQuery } from '../operation';
import { inColumns, paintStatus } from '../overview/columns';
import { type ListItem, listItem } from '../overview/list-kind';

interface NextItem extends ListItem {
  readonly status: string;
  readonly source: string;
  readonly waits_for: readonly string[];
}

export const next = defineQuery({
  input: z.object({}),
  reads: 'plan',

  run(_input, { workspace }) {
    const { waves, held } = schedule(workspace);
    return {
      ready: (waves[0] ?? []).filter(({ item }) => item.status !== 'in-progress').map(({ item }) => item.id),
      waves: waves.map((wave) => wave.map(toItem)),
      held: held.map((pending) => ({ ...toItem(pending), reason: pending.why })),
    };
  },

  describe({ waves, held }, { style }) {
    if (waves.length + held.length === 0)
      return 'No open Sparks. Add one with "versona work new TITLE --parent ID".';
    const part = (heading: string, rows: string[][]): string =>
      [style.bold(heading), ...inColumns(rows).map((line) => `  ${line}`)].join('\n');
    const parts = waves.map((wave, index) =>
      part(
        `Wave ${index + 1}: ${count(wave.length, 'Spark')} ${index === 0 ? 'can go ahead now' : `after wave ${index}`}`,
        wave.map(({ id, status, title, waits_for: waitsFor }) => [
          excerpt(id),
          status === 'backlog' ? '' : paintStatus(status, style),
          excerpt(title, 60),
          waitsFor.length > 0 ? style.dim(`needs ${excerpt(waitsFor.join(', '))}`) : '',
        ]),
      ),
    );
    const stuck = held.map(({ id, title, reason }) => [
      excerpt(id),
      excerpt(title, 60),
      excerpt(reason, 160),
    ]);
    return [...parts, ...(held.length > 0 ? [part('Held', stuck)] : [])].join('\n\n');
  },
});

function toItem({ item, waitsFor }: Pending): NextItem {
  return { ...listItem(item), status: item.status, source: item.source, waits_for: waitsFor };
}
