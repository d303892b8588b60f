import * as z from 'zod';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { dateTime, repoPath, sessionId, workId } from '../schema/roles';
import { inSessionFolders, sessionFolderOf } from './session-folder';

export const HANDOFF_FILE = 'outputs/handoff.json';
export const CONCERN_SEVERITIES = ['critical', 'significant', 'minor'] as const;
export const RECOMMENDATIONS = ['Proceed', 'Proceed with conditions', 'Rework', 'Bank'] as const;

export type ConcernSeverity = (typeof CONCERN_SEVERITIES)[number];
export type Recommendation = (typeof RECOMMENDATIONS)[number];

const concernSchema = once(() =>
  z.looseObject({
    id: z.string().optional().describe('A short name for the concern, such as C1.'),
    concern: z.string().optional().describe('What is wrong or uncertain.'),
    severity: z.enum(CONCERN_SEVERITIES).optional().describe('How much the concern weighs.'),
  }),
);

export const handoffSchema = once(() =>
  z.looseObject({
    from_session_id: sessionId.optional().describe('The session that hands off.'),
    to_session_id: sessionId.optional().describe('The session that takes over, once it exists.'),
    summary: z.string().describe('The outcome of the session, in a few sentences.'),
    open_concerns: z.array(concernSchema()).optional().describe('What the next actor still has to settle.'),
    artifact_paths: z.array(repoPath).describe('The files that the next actor has to read.'),
    recommended_next_actor: z.string().optional().describe('The discipline, Versona or person to go next.'),
    top_level_recommendation: z.enum(RECOMMENDATIONS).optional().describe("The review's verdict."),
    created_at: dateTime.describe('When the handoff was written.'),
    work_item_refs: z.array(workId).optional().describe('The work items that the handoff concerns.'),
  }),
);

export interface Concern extends Fact {
  readonly text: string;
  readonly severity?: ConcernSeverity;
}

export interface Handoff extends Fact {
  readonly folder: string;
  readonly summary?: string;
  readonly createdAt?: string;
  readonly toSessionId?: string;
  readonly nextActor?: string;
  readonly recommendation?: Recommendation;
  readonly concerns: readonly Concern[];
  readonly artifactPaths: readonly string[];
}

/** By session folder. */
export const handoffs = factType<Handoff>((handoff) => handoff.folder);

export const handoff: ArtifactClass = {
  name: 'handoff-payload',
  homes: () => inSessionFolders(/(outputs\/)?handoff\.json/),
  schema: handoffSchema,
  read(reader) {
    const folder = sessionFolderOf(reader.file.path) ?? '';
    const data = reader.data(handoffSchema(), { folder });
    reader.add(handoffs, {
      at: data.get('summary'),
      folder,
      summary: data.get('summary').text,
      createdAt: data.get('created_at').text,
      toSessionId: data.get('to_session_id').text,
      nextActor: data.get('recommended_next_actor').text,
      recommendation: data.get('top_level_recommendation').oneOf(RECOMMENDATIONS),
      concerns: data.get('open_concerns').items.map((item) => ({
        at: item.get('concern'),
        text: item.get('concern').text ?? item.text ?? '',
        severity: item.get('severity').oneOf(CONCERN_SEVERITIES),
      })),
      artifactPaths: data.get('artifact_paths').texts,
    });
  },
};
