import * as z from 'zod';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { dateTime, repoPath, sessionId, workId } from '../schema/roles';
import { inSessionFolders, sessionFolderOf } from './session-folder';
import { VERSONA_KINDS } from './session-record';

export const ROUTING_FILE = 'outputs/routing-decision.json';
const ROUTE_PRIORITIES = ['recommended', 'optional', 'not_recommended'] as const;

export type RoutePriority = (typeof ROUTE_PRIORITIES)[number];

const routeSchema = once(() =>
  z.looseObject({
    versona_kind: z
      .string()
      .optional()
      .meta({ description: 'What kind of Versona is meant.', examples: [...VERSONA_KINDS] }),
    discipline: z.string().optional().describe("That Versona's discipline, such as Security."),
    installed_rule_guess: z.string().optional().describe('The likely name of its rule file.'),
    priority: z.enum(ROUTE_PRIORITIES).describe('Whether the Versona should review the work.'),
    rationale: z.string().optional().describe('Why, or why not.'),
  }),
);

const routingDecisionSchema = once(() =>
  z.looseObject({
    decided_at: dateTime.describe('When the work was routed.'),
    work_item_refs: z.array(workId).describe('The work items that were routed.'),
    router_rule_or_versona: z.string().optional().describe('The rule, Versona or tool that decided.'),
    input_context_paths: z.array(repoPath).optional().describe('The files that the decision rests on.'),
    recommendations: z.array(routeSchema()).describe('The Versonas that were considered.'),
    session_id: sessionId.optional().describe('The session in which the decision was made.'),
  }),
);

export interface Route extends Fact {
  readonly discipline?: string;
  readonly priority?: RoutePriority;
  readonly rationale?: string;
}

export interface RoutingDecision extends Fact {
  readonly folder: string;
  readonly decidedAt?: string;
  /** A key of Versona's own, which the schema leaves open. */
  readonly phase?: string;
  readonly workItems: readonly string[];
  readonly routes: readonly Route[];
}

/** By session folder. */
export const routingDecisions = factType<RoutingDecision>((decision) => decision.folder);

export const routingDecision: ArtifactClass = {
  name: 'routing-decision',
  homes: () => inSessionFolders(/(outputs\/)?routing-decision\.json/),
  schema: routingDecisionSchema,
  read(reader) {
    const folder = sessionFolderOf(reader.file.path) ?? '';
    const data = reader.data(routingDecisionSchema(), { folder });
    reader.add(routingDecisions, {
      at: data.get('decided_at'),
      folder,
      decidedAt: data.get('decided_at').text,
      phase: data.get('phase').text,
      workItems: data.get('work_item_refs').texts,
      routes: data.get('recommendations').items.map((item) => ({
        at: item,
        discipline: item.get('discipline').text,
        priority: item.get('priority').oneOf(ROUTE_PRIORITIES),
        rationale: item.get('rationale').text,
      })),
    });
  },
};
