/** Completion in what people write freely. It speaks up only where an id or a path is plainly meant. */
import { charge } from '../../artifacts/plan/charge';
import { CHARGE_STATUSES } from '../../artifacts/plan/charge-facts';
import { WORK_STATUSES } from '../../artifacts/plan/work-entry';
import { parentOf } from '../../host/repo-path';
import { decodeDestination, encodeDestination } from '../../text/links';
import { normalizeLabel } from '../../text/table';
import type { Span } from '../../text/text-file';
import { isExample, markdownOf } from '../../workspace/symbols';
import type { IdRole } from './catalogue';
import type { Page } from './page';
import { idProposals, type Offer, pathProposals, valueProposals } from './proposals';

/** `asked` is a key press or a typed letter, and `refined` more typing in a list that is already open. */
export type Occasion = 'asked' | 'punctuation' | 'refined';

const ID_ROLES: readonly IdRole[] = ['work', 'session', 'request', 'control'];
const LOOK_BACK = 300;
const LINK_TARGET = /\]\(([^\s()<>#:]*)$/;
const WORD = /[\p{L}\d_./-]*$/u;
/** `Fix ` and `fix: ` begin ordinary subjects, so they open no list. */
const OPEN_LIST =
  /(?:\brefs:?|^(?:ref|references|fixes|closes|resolves|implements|part of|forge-spark):) +(?:\S+, *)*$/i;
const LINKING_COLUMN = /^(?:parent(?: id)?|depends on|dependencies|blocked by|work items?|refs)$/;
const ID_COLUMN = /^(?:spark|(?:spark|epic|story|task|work item|requirement) ids?)$/;

export function completeText(page: Page, offset: number, occasion: Occasion): Offer | undefined {
  const { file, root } = page;
  if (isExample(root.workspace, file, offset)) return undefined;
  const line = file.lineSpan(file.position(offset).line);
  const before = file.text.slice(Math.max(line.start, offset - LOOK_BACK), offset);
  const rest = /^[\p{L}\d_-]*(?:\.[\p{L}\d_-]+)*/u.exec(file.text.slice(offset, line.end))?.[0] ?? '';
  const spanOf = (typed: string): Span => ({ start: offset - typed.length, end: offset + rest.length });

  const target = markdownOf(root.workspace, file) && LINK_TARGET.exec(before)?.[1];
  if (target !== undefined) return linkOffer(page, target, spanOf(target));
  const word = WORD.exec(before)?.[0] ?? '';
  const span = spanOf(word);
  if (word.includes('/') && page.artifactClass) {
    return { span, proposals: pathProposals(page, word, ['']), isSearch: true };
  }
  const lead = before.slice(0, before.length - word.length);
  const wanted = OPEN_LIST.test(lead) ? 'work' : /(?:^|[|,])\s*$/.test(lead) && columnAt(page, offset);
  if (typeof wanted === 'string')
    return { span, proposals: idProposals(page, wanted, span, word), isSearch: true };
  if (wanted) return { span, proposals: valueProposals(wanted) };

  const isWanted =
    (occasion === 'refined' && word !== '') || (occasion === 'asked' && (word === '' || startsLikeId(word)));
  const byTitle = occasion === 'refined' && !/\d/.test(word);
  const roles = isWanted ? ID_ROLES : [];
  return {
    span,
    proposals: roles.flatMap((role) => idProposals(page, role, span, word, byTitle)),
    isSearch: true,
  };
}

/** M1, PAY, 1.2. or 2026-04, and not a plain word or number. */
function startsLikeId(word: string): boolean {
  return /^\p{Lu}{2}|\p{L}[\d-]|\d[-\p{L}]|\d\.\d+\./u.test(word);
}

function linkOffer(page: Page, target: string, span: Span): Offer {
  const proposals = pathProposals(page, decodeDestination(target), [parentOf(page.file.path)]).map(
    (proposal) => ({
      ...proposal,
      text: encodeDestination(proposal.text),
    }),
  );
  return { span, proposals, isSearch: true };
}

/** What the table column under the cursor holds: ids of some kind, or one of a few values. */
function columnAt(
  { root, file, artifactClass }: Page,
  offset: number,
): IdRole | readonly string[] | undefined {
  for (const { header, rows } of markdownOf(root.workspace, file)?.tables ?? []) {
    const row = rows.find(({ span }) => span.start <= offset && offset <= span.end);
    if (!row) continue;
    const pipes = file.text
      .slice(row.span.start, offset)
      .replace(/^\s*\|/, '')
      .match(/(?<!\\)\|/g);
    const label = normalizeLabel(header.cells[pipes?.length ?? 0]?.text ?? '');
    const isCharge = artifactClass === charge;
    // In a plan, the id column declares new items.
    const declares = artifactClass?.holdsPlan === true && !isCharge;
    if (label === 'status') return isCharge ? CHARGE_STATUSES : declares ? WORK_STATUSES : undefined;
    if (/^sessions?(?: ids?)?$/.test(label)) return 'session';
    if (/^controls?(?: ids?)?$/.test(label)) return 'control';
    const namesWork = LINKING_COLUMN.test(label) || (!declares && ID_COLUMN.test(label));
    return namesWork || (isCharge && label === 'id') ? 'work' : undefined;
  }
  return undefined;
}
