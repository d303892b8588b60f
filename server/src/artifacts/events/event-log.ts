import * as z from 'zod';
import { once } from '../../text/once';
import { instantOf } from '../../text/time';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { dateTime, workId } from '../schema/roles';

export const EVENT_FOLDER = 'forge-logs/events';
export const NOTED_KINDS = ['blocker', 'unblocked', 'review'] as const;

const eventSchema = once(() =>
  z.looseObject({
    event_kind: z
      .string()
      .meta({ examples: [...NOTED_KINDS] })
      .describe("What happened. A team's own kinds are listed with the rest."),
    recorded_at: dateTime.describe('When it happened.'),
    contributor_id: z.string().optional().describe('The email address of whoever it happened to.'),
    work_item_refs: z.array(workId).optional().describe('The work items that it concerns.'),
    summary: z.string().optional().describe('What happened, in a sentence.'),
  }),
);

/** Something that happened and left no commit. `at` covers its line. */
export interface NotedEvent extends Fact {
  readonly kind: string;
  readonly instant: number;
  readonly contributor: string;
  readonly refs: readonly string[];
  readonly summary: string;
}

export const notedEvents = factType<NotedEvent>((event) => event.kind);

export const eventLog: ArtifactClass = {
  name: 'tracking-event',
  homes: () => [{ path: EVENT_FOLDER, pattern: /^\d{4}-\d\d\.jsonl$/ }],
  schema: eventSchema,
  read(reader) {
    for (const data of reader.records(eventSchema())) {
      const [kind, instant] = [data.get('event_kind').text, instantOf(data.get('recorded_at').text)];
      if (kind === undefined || instant === undefined) continue;
      reader.add(notedEvents, {
        at: { file: reader.file, span: data.source.region },
        kind: NOTED_KINDS.find((known) => known === kind.trim().toLowerCase()) ?? kind,
        instant,
        contributor: data.get('contributor_id').text ?? '',
        refs: data.get('work_item_refs').items.flatMap(({ text }) => text ?? []),
        summary: data.get('summary').text ?? '',
      });
    }
  },
};
