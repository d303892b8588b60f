import { nameOf } from '../../host/repo-path';
import { labelledValues, openingOf } from '../../text/labelled';
import type { Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import { columnOf, type Table } from '../../text/table';
import type { Located } from '../../text/text-file';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { chosen, filledIn } from '../plan/placeholder';
import { readPhase } from '../plan/status-words';
import type { Reader } from '../reader';
import { workOfSessions } from '../references';
import { inSessionFolders, sessionFolderOf } from '../session/session-folder';
import { readTerm } from '../terms';
import { readWorkNamed } from '../work-named';
import { knownDiscipline } from './disciplines';
import { bindingWordsIn } from './traceability';

export const CONCERN_SEVERITIES = ['critical', 'significant', 'minor'] as const;
export const REVIEW_DEPTHS = ['high', 'medium', 'low'] as const;
/** From the mildest to the strictest. */
export const RECOMMENDATIONS = ['Proceed', 'Proceed with conditions', 'Bank', 'Rework'] as const;

export type Recommendation = (typeof RECOMMENDATIONS)[number];

/** `at` covers its text. */
export interface Concern extends Fact {
  readonly text: string;
  /** None where it is left out or is no known word. */
  readonly severity?: (typeof CONCERN_SEVERITIES)[number];
  /** Whether anything is written for its severity. */
  readonly isRated: boolean;
  readonly recommendation?: string;
}

/** A Versona's §5 report. Whatever still holds a template's placeholder is left out. */
export interface ReviewReport extends Fact {
  readonly folder: string;
  readonly discipline?: string;
  readonly workItems: readonly string[];
  readonly phase?: string;
  readonly depth?: (typeof REVIEW_DEPTHS)[number];
  readonly concerns: readonly Concern[];
  readonly evidenceRequests: readonly string[];
  /** The words under which it names the controls that bind the work. */
  readonly bindingWords: readonly string[];
  readonly recommendation?: Recommendation;
  /** Where something other than a placeholder is written for it. */
  readonly recommendationAt?: Located;
  /** The lines of the header that are not there. */
  readonly missingLabels: readonly string[];
}

/** By session folder. */
export const reviewReports = factType<ReviewReport>((report) => report.folder);

const HEADER = ['Work item', 'Phase', 'Review depth'];
const NO_CONCERN =
  /^(?:none|no (?:\w+ )?(?:concerns?|issues?|findings?))(?: (?:found|raised|identified|noted))?\.?$/i;

export const reviewReport: ArtifactClass = {
  name: 'review-report',
  homes: () => inSessionFolders(/(?:outputs\/)?(?:section5[^/]*|REPORT)\.md/i),
  read(reader) {
    const { file, markdown } = reader;
    const labelled = labelledValues(markdown);
    const inName = /^section5[-_]?(.*)\.md$/i.exec(nameOf(file.path))?.[1];
    // REPORT.md is also a natural name for any other account of a session.
    if (inName === undefined && !labelled.has('review depth') && !markdown.tables.some(ratesConcerns)) return;
    const inTitle = /^(.+?) Versona\b/.exec(markdown.title ?? '')?.[1];
    const names = [filledIn(inName), filledIn(inTitle)].filter((name) => name !== undefined);
    const work = labelled.get('work item') ?? labelled.get('work items');
    const verdict =
      openingOf(markdown, 'recommendation', 'overall recommendation', 'final recommendation') ??
      labelled.get('recommendation');
    const recommendation = readTerm(reader, verdict, 'recommendation', RECOMMENDATIONS);
    const isUnchosen = !recommendation && (!chosen(verdict?.text) || verdict?.text.includes(' / '));
    const at = file.top;
    const folder = sessionFolderOf(file.path) ?? '';
    const workItems = readWorkNamed(reader, work);
    for (const target of workItems) reader.add(workOfSessions, { target, at, folder });
    reader.add(reviewReports, {
      at,
      folder,
      discipline: names.map(knownDiscipline).find(Boolean) ?? names[0],
      workItems,
      phase: readPhase(labelled.get('phase')?.text),
      depth: readTerm(reader, labelled.get('review depth'), 'review depth', REVIEW_DEPTHS),
      concerns: readConcerns(reader),
      evidenceRequests: evidenceRequestsIn(markdown),
      bindingWords: bindingWordsIn(markdown),
      recommendation,
      recommendationAt: isUnchosen ? undefined : verdict,
      missingLabels: HEADER.filter(
        (label) => !labelled.has(label.toLowerCase()) && !labelled.has(`${label.toLowerCase()}s`),
      ),
    });
  },
};

function ratesConcerns({ labels }: Table): boolean {
  return labels.includes('concern') && labels.includes('severity');
}

function readConcerns(reader: Reader): Concern[] {
  const { markdown } = reader;
  const section = markdown.section('concerns');
  const concerns: Concern[] = [];
  for (const table of section ? markdown.tablesIn(section) : markdown.tables) {
    const concern = columnOf(table, 'concern', 'finding', 'issue');
    const rating = columnOf(table, 'severity');
    const advice = columnOf(table, 'recommendation');
    for (const { cells } of table.rows) {
      const at = cells[concern];
      const text = filledIn(at?.text);
      if (!at || text === undefined || NO_CONCERN.test(text)) continue;
      const severity = readTerm(reader, cells[rating], 'severity', CONCERN_SEVERITIES);
      const isRated = (severity ?? chosen(cells[rating]?.text)) !== undefined;
      concerns.push({ at, text, severity, isRated, recommendation: filledIn(cells[advice]?.text) });
    }
  }
  return concerns;
}

function evidenceRequestsIn(markdown: Markdown): string[] {
  const section = markdown.section('evidence requests');
  return (section ? markdown.blocksIn(section) : [])
    .map((block) => (block.kind === 'heading' ? undefined : filledIn(plainText(block.markdown))))
    .filter((text): text is string => text !== undefined && !NO_CONCERN.test(text));
}
