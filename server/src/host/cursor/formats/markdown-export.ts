/** What "Export Chat" writes. Its only date is that of the export, so its chat has no time. */
import type { Message, RawChat } from '../chat';

const SPEAKER = /^\*\*(User|Cursor|Assistant):?\*\*:?\s*$/;
const FENCE = /^ {0,3}(`{3,}|~{3,})(.*)$/;

export function readMarkdownExport(lines: readonly string[]): RawChat[] {
  const starts = turnStarts(lines);
  const [first] = starts;
  if (!first) return [];
  const head = lines.slice(0, first.rule).join('\n');
  const messages = starts.map(({ speaker }, index): Message => {
    const text = lines.slice(speaker + 1, starts[index + 1]?.rule).join('\n');
    return { role: lines[speaker]?.startsWith('**User') ? 'user' : 'assistant', text };
  });
  const cursorVersion = /from Cursor \((\d[\w.-]{0,30})\)/.exec(head)?.[1];
  return [{ type: 'markdown-export', title: /^# (.+)/m.exec(head)?.[1], cursorVersion, messages }];
}

/** A body is Markdown, so only a rule with a speaker under it, outside code, starts a turn. */
function turnStarts(lines: readonly string[]): { rule: number; speaker: number }[] {
  const starts: { rule: number; speaker: number }[] = [];
  let rule: number | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (line.trim() === '') continue;
    // The first rule goes when somebody trims the head.
    if (starts.length === 0) rule ??= index;
    if (rule !== undefined && SPEAKER.test(line)) starts.push({ rule, speaker: index });
    rule = /^---+\s*$/.test(line) ? index : undefined;
    index = endOfCode(lines, index);
  }
  return starts;
}

/** People leave a fence open in a prompt. Then the next one opens a block, and this one hides nothing. */
function endOfCode(lines: readonly string[], start: number): number {
  const opening = FENCE.exec(lines[start] ?? '')?.[1];
  for (let index = start + 1; opening !== undefined && index < lines.length; index++) {
    const [, fence = '', info = ''] = FENCE.exec(lines[index] ?? '') ?? [];
    if (fence.startsWith(opening)) return info.trim() === '' ? index : start;
  }
  return start;
}
