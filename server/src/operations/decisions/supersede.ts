import { posix } from 'node:path';
import { type Adr, adrId } from '../../artifacts/decisions/adr';
import { refusal } from '../../host/errors';
import { parentOf } from '../../host/repo-path';
import type { Edit } from '../../text/edit';
import { setFrontMatter } from '../../text/edit-data';
import { addBlock, renderLink } from '../../text/edit-markdown';
import type { Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import { excerpt } from '../../text/wording';
import { adrNumbered } from '../../workspace/decisions';
import type { Workspace } from '../../workspace/workspace';

export interface AdrPlace {
  readonly id: string;
  readonly path: string;
}

/** Takes `3`, `0003` or `ADR-0003`. */
export function standingAdr(workspace: Workspace, typed: string): Adr {
  const digits = /^(?:adr[- ]?)?(\d+)$/i.exec(typed)?.[1];
  const record = digits === undefined ? undefined : adrNumbered(workspace, Number(digits));
  if (!record) {
    throw refusal('unknown-adr', `There is no ADR "${excerpt(typed)}". "versona list decisions" shows them.`);
  }
  if (record.status !== 'superseded') return record;
  const [successor] = record.supersededBy;
  const advice = successor ? `, by ${adrId(successor.number)}. Supersede that one.` : '.';
  throw refusal('already-superseded', `${record.id} is superseded already${advice}`);
}

export function linkToAdr(from: string, { id, path }: AdrPlace): string {
  return renderLink(id, posix.relative(`/${parentOf(from)}`, `/${path}`));
}

/** Changes the status where the old record keeps it. */
export function markSuperseded(markdown: Markdown, { statusAt }: Adr, successor: AdrPlace): Edit[] {
  const { file, bodyStart } = markdown;
  const text = `Superseded by ${linkToAdr(file.path, successor)}`;
  if (!statusAt) return addBlock(markdown, ['Status'], text);
  const { span } = statusAt;
  if (span.start < bodyStart)
    return setFrontMatter(markdown, { status: 'superseded', superseded_by: successor.id });
  const old = file.slice(span);
  // A date or a link to a still older record is kept, before the phrase so that it is not read as the successor.
  const isOneWord = /^\p{L}+\.?$/u.test(plainText(old));
  return [{ span, text: isOneWord ? text : `Superseded. Was: ${old.replace(/\.$/, '')}. ${text}` }];
}
