import * as z from 'zod';
import { lineOf } from '../../text/text-file';
import { count, excerpt } from '../../text/wording';
import { groupBy } from '../../workspace/group-by';
import { defineQuery } from '../operation';
import type { Style } from '../style';
import { type Ailment, URGENCIES } from './source';
import { sources } from './sources';

const MOST_OF_A_KIND = 10;
const COLOURS = { high: 'red', medium: 'yellow', low: 'blue' } as const;

interface HealthFinding extends Pick<Ailment, 'code' | 'urgency' | 'id' | 'message' | 'command'> {
  readonly next_step: string;
  readonly file?: string;
  readonly line?: number;
}

export const health = defineQuery({
  input: z.object({
    all: z
      .boolean()
      .optional()
      .describe(`Print more than ${MOST_OF_A_KIND} findings of a kind. JSON always has them all.`),
  }),
  questions: () => [],

  async run(_input, { workspace }) {
    const ailments: (readonly Ailment[])[] = [];
    for (const source of sources) ailments.push(await source(workspace));
    const byUrgency = groupBy(ailments.flat(), ({ urgency }) => [urgency]);
    return {
      findings: URGENCIES.flatMap((urgency) => byUrgency.get(urgency) ?? []).map(findingOf),
      summary: Object.fromEntries(URGENCIES.map((urgency) => [urgency, byUrgency.get(urgency)?.length ?? 0])),
    };
  },

  describe({ findings, summary }, { input, style }) {
    if (findings.length === 0) return 'Nothing needs attention.';
    const kinds = groupBy(findings, ({ urgency, code }) => [`${urgency} ${code}`]);
    const blocks = [...kinds.values()].flatMap((alike) => {
      const shown = input.all ? alike : alike.slice(0, MOST_OF_A_KIND);
      const rest = alike.length - shown.length;
      const more =
        rest > 0
          ? [style.dim(`        … and ${rest} more like it. See them with: versona health --all`)]
          : [];
      return [...shown.map((finding) => describeFinding(finding, style)), ...more];
    });
    const counts = URGENCIES.filter((urgency) => summary[urgency]).map(
      (urgency) => `${summary[urgency] ?? 0} ${urgency}`,
    );
    return [
      `${count(findings.length, 'thing needs', 'things need')} attention: ${counts.join(', ')}.`,
      ...blocks,
    ].join('\n\n');
  },
});

function findingOf({ next, at, ...ailment }: Ailment): HealthFinding {
  const step = ailment.command ? `${next}: ${ailment.command}` : `${next}.`;
  return { ...ailment, next_step: step, file: at?.file.path, line: at && lineOf(at) };
}

function describeFinding(
  { urgency, message, next_step: step, command, file, line }: HealthFinding,
  style: Style,
): string {
  const place = !command && file ? ` ${style.dim(`${excerpt(file, 200)}:${line ?? 1}`)}` : '';
  return `${style[COLOURS[urgency]](urgency.padEnd(7))} ${message}\n        ${style.cyan(step)}${place}`;
}
