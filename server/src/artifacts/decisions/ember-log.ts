import Slugger from 'github-slugger';
import * as z from 'zod';
import { nameOf } from '../../host/repo-path';
import { plainText } from '../../text/markdown-syntax';
import type { Cell } from '../../text/table';
import type { TextFile } from '../../text/text-file';
import { isDay } from '../../text/time';
import type { ArtifactClass } from '../artifact-class';
import { DAILY_FILE } from '../file-names';
import { filledIn } from '../plan/placeholder';
import { readDay, readTerm } from '../terms';
import { readWorkNamed } from '../work-named';
import { decisionRecords } from './decision';

export const DECISION_TYPES = [
  'trade-off',
  'assumption',
  'risk-acceptance',
  'scope-change',
  'bank',
  'technical',
] as const;

const ENTRY = /^Decision:\s*/i;
const TAGS = /^\s*<!--\s*(?:spark_refs|decision_type):/;

export const emberLog: ArtifactClass = {
  name: 'ember-log',
  homes: ({ paths }) => [{ path: paths.emberLogs, pattern: DAILY_FILE }],
  read(reader) {
    const { file, markdown } = reader;
    const stem = nameOf(file.path).replace(/\.md$/i, '');
    const stated = readDay(reader, reader.frontMatter(z.unknown()).get('date'));
    const date = isDay(stem.slice(0, 10)) ? stem.slice(0, 10) : stated;
    const slugger = new Slugger();
    let number = 0;
    for (const at of markdown.headings) {
      const heading = plainText(at.markdown);
      const anchor = slugger.slug(heading);
      const line = file.position(at.span.start).line;
      const title = filledIn(heading.replace(ENTRY, ''));
      if (!ENTRY.test(heading) || !file.lineText(line).trimStart().startsWith('#') || !title) continue;
      const tags = tagLine(file, line);
      reader.add(decisionRecords, {
        id: `${stem}/${++number}`,
        kind: 'ember',
        title,
        date,
        type: readTerm(reader, tag(file, tags, 'decision_type'), 'decision type', DECISION_TYPES),
        workItems: readWorkNamed(reader, tag(file, tags, 'spark_refs')),
        link: `${file.path}#${anchor}`,
        at,
      });
    }
  },
};

/** The comment above an entry's heading, else one below it that belongs to no later heading. */
function tagLine(file: TextFile, heading: number): number | undefined {
  const beside = (from: number, step: number): number => {
    let line = from + step;
    while (line > 0 && line < file.lineCount - 1 && file.lineText(line).trim() === '') line += step;
    return Math.max(0, line);
  };
  const [above, below] = [beside(heading, -1), beside(heading, 1)];
  if (TAGS.test(file.lineText(above))) return above;
  const isOwn = TAGS.test(file.lineText(below)) && !/^#+ +Decision:/i.test(file.lineText(beside(below, 1)));
  return isOwn ? below : undefined;
}

function tag(file: TextFile, line: number | undefined, name: string): Cell | undefined {
  if (line === undefined) return undefined;
  const match = new RegExp(`(${name}:\\s*)([^|]*)`).exec(file.lineText(line).split('-->', 1).join(''));
  if (!match) return undefined;
  const [, lead = '', value = ''] = match;
  const start = file.lineStart(line) + match.index + lead.length;
  return { file, span: { start, end: start + value.trimEnd().length }, text: value.trimEnd() };
}
