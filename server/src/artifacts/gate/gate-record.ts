import * as z from 'zod';
import { labelledValues } from '../../text/labelled';
import { columnOf } from '../../text/table';
import type { Located } from '../../text/text-file';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { recordsNamed } from '../file-names';
import { filledIn } from '../plan/placeholder';
import { familyOf } from '../plan/work-id';
import { workKey, workReferences } from '../references';
import { readDay, readTerm } from '../terms';

const RESULTS = ['pass', 'fail'] as const;

type Result = (typeof RESULTS)[number];

/** The record of an Assay Gate. `at` covers the result in its front matter. */
export interface GateRecord extends Fact {
  readonly productSpark?: string;
  readonly date?: string;
  readonly result?: Result;
  /** The result as the Decision section gives it. */
  readonly decision?: { readonly result: Result; readonly at: Located };
  readonly gaps: readonly { readonly text: string; readonly severity?: string; readonly at: Located }[];
}

/** By the work key of the Product Spark. */
export const gateRecords = factType<GateRecord>((record) => workKey(record.productSpark ?? ''));

export const gateRecord: ArtifactClass = {
  name: 'gate-record',
  homes: ({ paths }) => [{ path: paths.releases, pattern: recordsNamed(/[^/]+\.md/) }],
  read(reader) {
    const { markdown } = reader;
    const data = reader.frontMatter(z.unknown());
    const [at, spark] = [data.get('result'), data.get('product_spark')];
    // Release notes and plans share the folder.
    if (at.value === undefined && !/^Assay Gate/i.test(markdown.title ?? '')) return;
    const productSpark = filledIn(spark.text);
    if (productSpark !== undefined) {
      reader.add(workReferences, {
        target: productSpark,
        at: spark,
        isLoose: familyOf(productSpark) !== 'wbs',
      });
    }
    const section = markdown.section('decision');
    const written = section && labelledValues(markdown, section.body).get('result');
    const decided = readTerm(reader, written, 'result', RESULTS);
    reader.add(gateRecords, {
      at,
      productSpark,
      date: readDay(reader, data.get('date')),
      result: readTerm(reader, at, 'result', RESULTS),
      decision: written && decided ? { result: decided, at: written } : undefined,
      gaps: markdown.tables.flatMap((table) =>
        table.rows.flatMap(({ cells }) => {
          const gap = cells[columnOf(table, 'gap')];
          const severity = cells[columnOf(table, 'severity')]?.text.toLowerCase();
          return gap && filledIn(gap.text) ? { text: gap.text, severity, at: gap } : [];
        }),
      ),
    });
  },
};
