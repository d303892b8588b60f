import * as z from 'zod';
import type { Field } from '../../text/field';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { CONFIDENCES, DRAFT_CLASSES, IMPORT_PATHS } from './terms';

const optionalText = (description: string): z.ZodType => z.string().nullish().describe(description);

const schema = once(() =>
  z.looseObject({
    source_record_id: z.string().describe("The chat's id, which stays the same from one import to the next."),
    source_type: optionalText('The kind of storage or export that it was read from.'),
    timestamp_utc: optionalText('When the chat began. Left out where the source does not say.'),
    workspace_path: optionalText('The folder that Cursor had open.'),
    repo: optionalText('The repository that the chat is about.'),
    classification_draft: optionalText(`One of ${DRAFT_CLASSES.join(', ')}.`),
    confidence: z.enum(CONFIDENCES).nullish().describe('How sure the draft class is.'),
  }),
);

/** A normalized record. `at` is its id. */
export interface ImportRecordFile extends Fact {
  readonly id: string;
  readonly data: Field;
}

export const importRecordFiles = factType<ImportRecordFile>((record) => record.id);

/** Its body quotes what was written elsewhere, so the ids in it are no references. */
export const importRecord: ArtifactClass = {
  name: 'import-record',
  homes: () => [{ path: IMPORT_PATHS.records, pattern: /\.md$/i }],
  schema,
  read(reader) {
    const data = reader.frontMatter(schema());
    const at = data.get('source_record_id');
    if (at.text !== undefined) reader.add(importRecordFiles, { at, id: at.text, data });
  },
};
