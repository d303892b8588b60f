import * as z from 'zod';
import type { Field } from '../../text/field';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { inSessionFolders } from '../session/session-folder';

const TONES = ['accent', 'good', 'warning', 'bad', 'muted'] as const;

/** A team's own IR may use the optional keys in other ways, so a value that means nothing here is passed over. */
export const diagramSchema = once(() =>
  z.looseObject({
    title: z.string().optional().describe('What the diagram shows.'),
    direction: z.enum(['right', 'down']).optional().catch(undefined).describe('Where the arrows point.'),
    nodes: z
      .array(
        z.looseObject({
          id: z.string().describe('The name by which edges refer to the node.'),
          label: z.string().optional().describe('The text in the node. Its id by default.'),
          caption: z.string().optional().catch(undefined).describe('A small line above the label.'),
          tone: z.enum(TONES).optional().catch(undefined).describe('The colour of the node.'),
        }),
      )
      .describe('The boxes.'),
    edges: z
      .array(
        z.looseObject({
          from: z.string().describe('The id of the node where the arrow starts.'),
          to: z.string().describe('The id of the node where it ends.'),
          label: z.string().optional().describe('The text beside the arrow.'),
        }),
      )
      .optional()
      .describe('The arrows.'),
  }),
);

export type DiagramIr = z.output<ReturnType<typeof diagramSchema>>;

export type DiagramNode = DiagramIr['nodes'][number];

export interface Diagram extends Fact {
  readonly ir: DiagramIr;
  readonly data: Field;
}

/** By path. The methodology leaves the format open, so a file of another shape has none, and no finding either. */
export const diagrams = factType<Diagram>((record) => record.at.file.path);

export const diagram: ArtifactClass = {
  name: 'diagram',
  homes: () => [
    ...inSessionFolders(/diagrams\/.*\.diagram\.json/),
    ...['docs/architecture/diagrams', 'docs/product/diagrams'].map((path) => ({
      path,
      pattern: /\.diagram\.json$/,
    })),
  ],
  read(reader) {
    const data = reader.data(z.unknown());
    const ir = diagramSchema().safeParse(data.value).data;
    if (ir) reader.add(diagrams, { at: reader.file.top, ir, data });
  },
};
