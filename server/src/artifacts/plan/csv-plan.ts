import { type CsvTable, parseCsv, reportOverlongRows } from '../../text/csv';
import { listOf } from '../../text/wording';
import type { ArtifactClass } from '../artifact-class';
import type { Reader } from '../reader';
import { workReferences } from '../references';
import { followsScheme, idLikeWords, isUnmistakable } from './mentions';
import { recordWork } from './record-work';
import { tableEntries } from './table-entries';
import { REQUIREMENTS_ROOT } from './wbs';

const ID_COLUMNS = ['ID', 'Task ID', 'Story ID', 'Epic ID'];
const LABELS = [...ID_COLUMNS.map((name) => name.toLowerCase()), 'requirement id', 'title', 'status'];

export const wbsCsv: ArtifactClass = {
  name: 'wbs-csv',
  homes: () => [{ path: REQUIREMENTS_ROOT, pattern: /(?:^|\/)WBS\.csv$/i }],
  holdsPlan: true,
  read(reader) {
    const table = readTable(reader);
    if (!table) return;
    const entries = tableEntries(table, 'wbs');
    recordWork(reader, entries);
    const rows = [table.header, ...table.rows];
    if (
      entries.length > 0 ||
      !rows.some((row) => idLikeWords(row).some(({ target }) => isUnmistakable(target)))
    )
      return;
    const message = `No column is headed as holding the ids, so no work item was read. Head it ${listOf(ID_COLUMNS, 'or')}, and separate cells with commas, semicolons or tabs.`;
    reader.report({ code: 'missing-field', at: table.header, message });
  },
};

/** A matrix that links work to requirements, tests or risks. Its columns are the team's own. */
export const traceability: ArtifactClass = {
  name: 'traceability',
  homes: () => [
    { path: REQUIREMENTS_ROOT, pattern: /^(?!.*template)(?:traceability\/.+|traceability[^/]*)\.csv$/i },
  ],
  read(reader) {
    for (const cell of readTable(reader)?.rows.flatMap((row) => row.cells) ?? []) {
      const words = idLikeWords(cell).filter(({ target }) => followsScheme(target));
      // An id in a sentence may be an example, and one of another shape may name a test or a risk.
      const isList = cell.text.split(/[\s,;/|]+/).every(followsScheme);
      for (const word of words)
        reader.add(workReferences, { ...word, isLoose: !isList || !isUnmistakable(word.target) });
    }
  },
};

function readTable({ file, report }: Reader): CsvTable | undefined {
  const table = parseCsv(file, report, LABELS);
  if (table) reportOverlongRows(table, report);
  return table;
}
