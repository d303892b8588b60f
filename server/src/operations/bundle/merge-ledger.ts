import { LEDGER_ROOT, ledgerLines } from '../../artifacts/ledger/ledger';
import { refusal } from '../../host/errors';
import { isWithin } from '../../host/repo-path';
import { decode } from '../../text/encoding';
import { type Field, isRecord } from '../../text/field';
import { parseJsonLines } from '../../text/json';
import { ignoreProblems } from '../../text/problem';
import { TextFile } from '../../text/text-file';
import { formatDateTime, instantOf } from '../../text/time';
import type { Draft } from '../../workspace/draft';
import { request } from '../../workspace/requests';
import type { Workspace } from '../../workspace/workspace';
import { appendRecord } from '../request/ledger-file';

/**
 * Appends the lines of a bundled ledger that the repository lacks. Gives `whole` instead where the file is
 * new and so are all its lines, which the caller then restores byte for byte.
 */
export function mergeLedger(
  workspace: Workspace,
  draft: Draft,
  path: string,
  bytes: Uint8Array,
): 'whole' | 'merged' | 'unchanged' {
  const text = decode(bytes)?.text;
  if (text === undefined && !draft.exists(path)) return 'whole';
  if (text === undefined)
    throw refusal('damaged-bundle', `The bundle's ${path} is not text, so nothing was imported.`);
  const incoming = linesOf(text);
  // A team may have moved the lines of a ledger into monthly shards.
  const isInShards = (line: string): boolean =>
    isWithin(path, LEDGER_ROOT) && workspace.facts.has(ledgerLines, line.trim());
  const missing = without(incoming, linesOf(draft.read(path)?.text ?? '')).filter(
    (line) => !isInShards(line),
  );
  if (!draft.exists(path) && missing.length === incoming.length) return 'whole';
  if (missing.length === 0) return 'unchanged';
  draft.append(path, missing.join('\n'));
  if (isWithin(path, LEDGER_ROOT))
    restateNewerRequests(workspace, draft, new TextFile(path, missing.join('\n')));
  return 'merged';
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/).filter((line) => line.trim() !== '');
}

/** Counts repeats, as two equal time entries are two entries. */
function without(lines: readonly string[], present: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const line of present) left.set(line.trim(), (left.get(line.trim()) ?? 0) + 1);
  return lines.filter((line) => {
    const repeats = left.get(line.trim()) ?? 0;
    left.set(line.trim(), repeats - 1);
    return repeats <= 0;
  });
}

/** A request's last line is its state, so an old line added at the end would take the request back. */
function restateNewerRequests(workspace: Workspace, draft: Draft, added: TextFile): void {
  const timeOf = (line: Field): number => instantOf(line.get('recorded_at').text) ?? 0;
  const lines = Array.from(parseJsonLines(added, ignoreProblems), ({ root }) => root);
  const lastAdded = new Map(lines.map((line) => [line.get('ledger_entry_id').text ?? '', line]));
  for (const [id, line] of lastAdded) {
    const current = line.get('status').isBlank ? undefined : request(workspace, id)?.data;
    if (
      !current ||
      current.file.path !== added.path ||
      timeOf(current) <= timeOf(line) ||
      !isRecord(current.value)
    )
      continue;
    appendRecord(draft, added.path, { ...current.value, recorded_at: formatDateTime(workspace.host.now()) });
  }
}
