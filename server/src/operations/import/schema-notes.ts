import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import type { Chat } from '../../host/cursor/chat';
import { addBullet, findSection } from '../../text/edit-markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { addNamedRow, type TableForm, tableIn } from '../../text/named-row';
import { count } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { draftMarkdown, editMarkdown } from '../../workspace/draft-markdown';
import { SOURCE_TYPES } from './source-types';

const PATH = IMPORT_PATHS.schemaNotes;
const HISTORY = 'Revision history';
const MAX_SOURCES_NAMED = 3;

const FORMATS: TableForm<'type' | 'version' | 'fields'> = {
  section: ['Formats found'],
  columns: { type: ['source_type'], version: ['Cursor version'], fields: ['What is read'] },
};

const TEMPLATE = `# Schema notes

What \`versona import cursor\` found in Cursor's history. It only adds to this file, so notes of your own are safe.

## Conventions

- \`normalized/\` has one file for each thread. Its \`source_record_id\` is Cursor's id for the chat, or is made from the
  prompts where the source has none.
- Times are the source's own, in UTC. Where it has none, the record has none.
- Secrets, email addresses and the names of home folders are scrubbed by pattern. Read a record before you commit it.
- Git ignores \`raw/\`, because a database also holds Cursor's sign-in tokens. To fill it, use Export Chat in Cursor, or
  close Cursor and copy \`globalStorage\` and \`workspaceStorage\` from its \`User\` folder.

## Formats found

## ${HISTORY}
`;

/** Notes an import that created or updated records from these chats. */
export function noteImport(draft: Draft, chats: readonly Chat[], created: number, updated: number): void {
  if (!draft.exists(PATH)) draft.create(PATH, TEMPLATE);
  const formats = new Map(chats.map((chat) => [`${chat.type} ${versionOf(chat)}`, chat]));
  for (const chat of formats.values()) {
    const [type, version] = [chat.type, versionOf(chat)];
    const rows = tableIn(draftMarkdown(draft, PATH), FORMATS)?.rows ?? [];
    if (rows.some(({ cells }) => cells[0]?.text === type && cells[1]?.text === version)) continue;
    const cells = { type, version: escapeMarkdown(version), fields: SOURCE_TYPES[type].fields };
    editMarkdown(draft, PATH, (markdown) => addNamedRow(markdown, FORMATS, cells));
  }

  const sources = [...new Set(chats.map(({ source }) => escapeMarkdown(source)))];
  const from = sources.length > MAX_SOURCES_NAMED ? count(sources.length, 'file') : sources.join(', ');
  editMarkdown(draft, PATH, (markdown) => {
    const section = findSection(markdown, [HISTORY]);
    const earlier = section
      ? markdown.blocksIn(section).filter((item) => /^Import \d/.test(item.markdown))
      : [];
    const line = `Import ${earlier.length + 1}: ${count(created, 'record')} created and ${updated} updated, from ${from}.`;
    return addBullet(markdown, [HISTORY], line);
  });
}

function versionOf({ cursorVersion }: Chat): string {
  return cursorVersion ?? 'not stated';
}
