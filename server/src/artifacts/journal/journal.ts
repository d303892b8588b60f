import * as z from 'zod';
import { parentOf } from '../../host/repo-path';
import { type Cell, columnOf } from '../../text/table';
import type { ArtifactClass } from '../artifact-class';
import { DAILY_FILE } from '../file-names';
import { locate } from '../plan/mentions';
import { filledIn } from '../plan/placeholder';
import type { Reader } from '../reader';
import { pathReferences, sessionReferences } from '../references';
import { SESSION_ROOTS } from '../session/session-folder';
import { readDay } from '../terms';
import { readWorkNamed } from '../work-named';

export const journal: ArtifactClass = {
  name: 'journal',
  homes: ({ paths }) => [{ path: paths.journal, pattern: DAILY_FILE }],
  read(reader) {
    readDay(reader, reader.frontMatter(z.unknown()).get('date'));
    for (const table of reader.markdown.tables) {
      const work = columnOf(table, 'spark id', 'spark', 'work item');
      const session = columnOf(table, 'session', 'session path');
      for (const { cells } of table.rows) {
        readWorkNamed(reader, cells[work]);
        readSession(reader, cells[session]);
      }
    }
  },
};

/** A link is checked as links are. A lone word may be a session's id, or a remark such as `chat`. */
function readSession(reader: Reader, cell: Cell | undefined): void {
  const target = filledIn(cell?.text);
  if (!cell || target === undefined || /\s/.test(target) || cell.file.slice(cell.span).includes('](')) return;
  const at = locate(target, cell);
  if (!/[/\\]/.test(target)) reader.add(sessionReferences, { target, at, isLoose: true });
  else {
    const bases = ['', parentOf(cell.file.path), ...SESSION_ROOTS];
    reader.add(pathReferences, { target, at, bases, isLoose: !/\d|versona/.test(target) });
  }
}
