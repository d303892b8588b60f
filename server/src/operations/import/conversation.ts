/**
 * The turns in a record's body. A comment under each heading says which prompt it quotes and how much of the
 * reply was known, so that a later import adds only what is new and leaves people's edits alone.
 */
import { createHash } from 'node:crypto';
import { renderQuotation } from '../../artifacts/imports/quotation';
import type { Turn } from '../../host/cursor/chat';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { formatDateTime } from '../../text/time';

const MARKER = /^<!-- prompt (\w+) reply (\d+)\/(\d+) -->$/m;
const HEADING = /^### Prompt \d+/;
const REPLY = /^> \*\*(?:Reply|Files):\*\*.*(?:\n>.*)*/m;
const QUOTATION = /^>.*(?:\n>.*)*/m;

export function fingerprint(text: string): string {
  return createHash('sha256').update(text.replace(/\s+/g, ' ').trim()).digest('hex').slice(0, 10);
}

/** The fingerprint of each prompt in a record, in order. */
export function promptMarks(record: string): string[] {
  return Array.from(record.matchAll(new RegExp(MARKER, 'gm')), (match) => match[1] ?? '');
}

/** Adds each prompt that the record lacks after the one before it, and removes none. `rank` is the source's. */
export function mergeTurns(record: string, turns: readonly Turn[], rank: number): string {
  const parts = record
    .split(/^(?=#{1,3} )/m)
    .map((text) => ({ text, mark: MARKER.exec(text)?.[1], isTaken: false }));
  const firstTurn = parts.findIndex(({ mark }) => mark !== undefined);
  let next = firstTurn < 0 ? parts.length : firstTurn;
  for (const turn of turns) {
    const mark = fingerprint(turn.prompt);
    const found = parts.findIndex((part) => part.mark === mark && !part.isTaken);
    const part = parts[found];
    if (part) {
      [part.text, part.isTaken] = [withReply(part.text, turn, rank), true];
      next = Math.max(next, found + 1);
    } else {
      const before = parts[next - 1];
      if (before) before.text = `${before.text.trimEnd()}\n\n`;
      parts.splice(next++, 0, { text: renderTurn(turn, rank), mark, isTaken: true });
    }
  }
  if (parts.map(({ text }) => text).join('') === record) return record;
  let number = 0;
  const numbered = parts.map(({ text, mark }) =>
    mark ? text.replace(HEADING, `### Prompt ${++number}`) : text,
  );
  return `${numbered.join('').trimEnd()}\n`;
}

function renderTurn(turn: Turn, rank: number): string {
  const blocks = [
    `### Prompt 0${timeSuffix(turn)}`,
    renderMarker(turn, rank),
    renderQuotation(turn.prompt),
    renderReply(turn),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n\n`;
}

/** Only a better source or a longer reply replaces one, so that the order of imports makes no difference. */
function withReply(part: string, turn: Turn, rank: number): string {
  const dated = part.replace(/^### Prompt \d+(?=\n)/, (heading) => heading + timeSuffix(turn));
  const [knownRank = 0, knownSize = 0] = MARKER.exec(part)?.slice(2).map(Number) ?? [];
  const isBetter = knownSize === 0 || rank > knownRank || (rank === knownRank && turn.replySize > knownSize);
  if (turn.replySize === 0 || !isBetter) return dated;
  const marked = dated.replace(MARKER, renderMarker(turn, rank));
  return REPLY.test(marked)
    ? marked.replace(REPLY, () => renderReply(turn))
    : marked.replace(QUOTATION, (prompt) => `${prompt}\n\n${renderReply(turn)}`);
}

function timeSuffix({ time }: Turn): string {
  return time === undefined ? '' : ` · ${formatDateTime(new Date(time))}`;
}

function renderMarker({ prompt, replySize }: Turn, rank: number): string {
  return `<!-- prompt ${fingerprint(prompt)} reply ${rank}/${replySize} -->`;
}

function renderReply({ replyExcerpt, files }: Turn): string {
  return [
    replyExcerpt && `> **Reply:** ${escapeMarkdown(replyExcerpt)}`,
    files.length > 0 && `> **Files:** ${files.map(escapeMarkdown).join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n>\n');
}
