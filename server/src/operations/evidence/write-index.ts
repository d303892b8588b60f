import { posix } from 'node:path';
import { INDEX_BLOCK } from '../../artifacts/evidence/pack-record';
import { isWithin, nameOf, parentOf } from '../../host/repo-path';
import { joinCommandLine } from '../../text/command-line';
import { renderLink } from '../../text/edit-markdown';
import { renderTable } from '../../text/edit-table';
import type { Field } from '../../text/field';
import { renderManagedBlock, setManagedBlock } from '../../text/managed-block';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import type { TargetPack } from './pack';

const COLUMNS = ['File', 'Type', 'Verdict', 'Recorded', 'Details'];

/** Lists the manifest in a block of the pack's index. All else in that file is the user's. */
export function writeIndex(
  workspace: Workspace,
  draft: Draft,
  { id, folder, covers, existing }: TargetPack,
  manifest: Field,
): { index: string; notes: string[] } {
  const indexes = existing?.files.filter(
    (path) => parentOf(path) === folder && /^(?:README|INDEX)\.md$/i.test(nameOf(path)),
  );
  const index = indexes?.at(-1) ?? `${folder}/README.md`;
  const rows = manifest.get('artifacts').items.map((entry) => rowOf(entry, folder));
  const work = covers.map((ref) =>
    escapeMarkdown(`${ref} ${excerpt(workItem(workspace, ref)?.title ?? '')}`.trim()),
  );
  const content = [
    ...(work.length > 0 ? ['Covers:', work.map((line) => `- ${line}`).join('\n')] : []),
    rows.length > 0 ? renderTable(COLUMNS, rows) : 'No evidence yet.',
  ].join('\n\n');

  const file = draft.read(index);
  if (!file) {
    draft.create(index, `# Evidence: ${escapeMarkdown(id)}\n\n${renderManagedBlock(INDEX_BLOCK, content)}\n`);
    return { index, notes: [] };
  }
  const edits = setManagedBlock(file, INDEX_BLOCK, content);
  if (edits) draft.edit(file, edits);
  const note = `The list in ${index} was changed by hand, so it was not updated. Move your text out of it, then delete it with its versona: markers.`;
  return { index, notes: edits ? [] : [note] };
}

function rowOf(entry: Field, folder: string): string[] {
  const text = (key: string): string | undefined => entry.get(key).text;
  const path = text('path') ?? '';
  const inPack = isWithin(path, folder) ? posix.relative(folder, path) : undefined;
  const [congruence, until] = [text('congruence_level'), text('valid_until')];
  const details = [
    text('caption') ?? joinCommandLine(entry.get('run').get('command').texts),
    congruence !== '3' && congruence && `congruence ${congruence}`,
    until && `valid until ${until}`,
  ];
  const cells = [
    text('evidence_type'),
    text('verdict'),
    text('recorded_at'),
    details.filter(Boolean).join('; '),
  ];
  return [
    inPack === undefined ? escapeMarkdown(path) : renderLink(inPack, inPack),
    ...cells.map((cell) => escapeMarkdown(excerpt(cell ?? '', 200))),
  ];
}
