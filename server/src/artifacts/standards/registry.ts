import * as z from 'zod';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';

export const REGISTRY_PATH = 'forge/standards-registry.yaml';
export const REGISTRY_PATHS = ['.yaml', '.yml', '.json'].map((ending) =>
  REGISTRY_PATH.replace('.yaml', ending),
);

const controlSchema = once(() =>
  z.looseObject({
    control_id: z.string().describe('The id by which waivers and reviews cite the control.'),
    layer: z.int().min(1).max(6).describe('Its strength, from 1 (law and contracts) to 6 (habit).'),
    title: z.string().describe('What the control demands, in a line.'),
    summary: z.string().optional().describe('What it demands, at more length.'),
    authority_ref: z.string().optional().describe('The URL, ticket or document that it comes from.'),
    applies_when: z.string().optional().describe('The work that it concerns.'),
    applies_to: z
      .array(z.string())
      .optional()
      .describe('The work that it binds at the Assay Gate: work ids, types of work, or all.'),
    conflicts_with: z
      .array(z.string())
      .optional()
      .describe('Controls that cannot be met together with it. The stronger layer wins.'),
    evidence_obligations: z.array(z.string()).optional().describe('What must be shown at the Assay Gate.'),
    versona_hints: z
      .array(z.string())
      .optional()
      .describe('The Versonas that should review it, such as versona-security.'),
  }),
);

const registrySchema = once(() =>
  z.looseObject({
    registry_version: z.string().describe('The version or date of this list.'),
    owner: z.string().optional().describe('The team or role that keeps it current.'),
    precedence_doc: z.string().optional().describe('The document that ranks the layers.'),
    team_rules_ref: z.string().optional().describe("Where the organisation's rules are kept."),
    controls: z.array(controlSchema()).describe('The controls that the team has adopted.'),
  }),
);

/** `at` covers its id. */
export interface Control extends Fact {
  readonly id: string;
  readonly title: string;
  /** 1 is the strongest. None where the registry's value is at fault. */
  readonly layer?: number;
  readonly summary?: string;
  readonly appliesWhen?: string;
  readonly appliesTo: readonly string[];
  readonly conflictsWith: readonly string[];
  readonly evidenceObligations: readonly string[];
  readonly versonaHints: readonly string[];
}

export const controlRecords = factType<Control>((control) => control.id);

export const standardsRegistry: ArtifactClass = {
  name: 'standards-registry',
  homes: () => REGISTRY_PATHS.map((path) => ({ path })),
  schema: registrySchema,
  read(reader) {
    for (const control of reader.data(registrySchema()).get('controls').items) {
      const at = control.get('control_id');
      if (at.text === undefined) continue;
      reader.add(controlRecords, {
        at,
        id: at.text,
        title: control.get('title').text ?? at.text,
        layer: controlSchema().shape.layer.safeParse(Number(control.get('layer').text)).data,
        summary: control.get('summary').text,
        appliesWhen: control.get('applies_when').text,
        appliesTo: control.get('applies_to').texts,
        conflictsWith: control.get('conflicts_with').texts,
        evidenceObligations: control.get('evidence_obligations').texts,
        versonaHints: control.get('versona_hints').texts,
      });
    }
  },
};
