import { readQuotations } from '../../artifacts/imports/quotation';
import { applyEdits, withLineEnds } from '../../text/edit';
import { setValue } from '../../text/edit-data';
import type { Field } from '../../text/field';
import { Markdown } from '../../text/markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { ignoreProblems } from '../../text/problem';
import { renderFrontMatter } from '../../text/render-data';
import { TextFile } from '../../text/text-file';
import { formatDateTime } from '../../text/time';
import { listOf } from '../../text/wording';
import { type Classification, classify } from './classify';
import { mergeTurns } from './conversation';
import { SOURCE_TYPES } from './source-types';
import type { Thread } from './threads';

export interface RecordText {
  readonly text: string;
  /** Left out where the draft class stays as it was. */
  readonly classification?: Classification;
}

export interface Surroundings {
  readonly repo: string | undefined;
  /** The id of an earlier thread with the same prompts. */
  readonly sameAs: string | undefined;
}

const DRAFTED = /^Drafted as \*\*([\w ]+)\*\* with (\w+) confidence, because .*$/m;

export function newRecord(thread: Thread, { repo, sameAs }: Surroundings): Required<RecordText> {
  const conversation = withChats('## Conversation\n', thread);
  const classification = classify(readQuotations(conversation), sameAs);
  const sources = listOf([...new Set(thread.chats.map(({ source }) => escapeMarkdown(source)))], 'and');
  const blocks = [
    renderFrontMatter({
      source_record_id: thread.id,
      ...knownFields(thread),
      repo,
      classification_draft: classification.draftClass,
      confidence: classification.confidence,
    }).trimEnd(),
    `# ${escapeMarkdown(thread.title)}`,
    `A Cursor chat, first read from ${sources}.`,
    '## Classification',
    renderDrafted(classification),
    conversation,
  ];
  return { text: blocks.join('\n\n'), classification };
}

/** Adds what the sources know and the record does not. A class that a person has changed stays theirs. */
export function grownRecord(thread: Thread, file: TextFile, { sameAs }: Surroundings): RecordText {
  const before = withLineEnds(file.text, '\n');
  let text = withChats(before, thread);
  const frontMatter = (): Field | undefined =>
    new Markdown(new TextFile(file.path, text), ignoreProblems).frontMatter?.root;
  const known = frontMatter();
  const set = (key: string, value: string): void => {
    const field = frontMatter()?.get(key);
    if (field && field.text !== value) text = applyEdits(text, setValue(field, value));
  };

  const [, draftClass, confidence] = DRAFTED.exec(text) ?? [];
  const isOurs =
    draftClass !== undefined &&
    known?.get('classification_draft').text === draftClass &&
    known.get('confidence').text === confidence;
  const classification = isOurs && text !== before ? classify(readQuotations(text), sameAs) : undefined;
  const isRedrafted =
    classification && (classification.draftClass !== draftClass || classification.confidence !== confidence);
  if (isRedrafted) {
    text = text.replace(DRAFTED, () => renderDrafted(classification));
    set('classification_draft', classification.draftClass);
    set('confidence', classification.confidence);
  }
  for (const [key, value] of Object.entries(knownFields(thread))) {
    if (value !== undefined && known?.get(key).value === undefined) set(key, value);
  }
  return {
    text: text === before ? file.text : text,
    classification: isRedrafted ? classification : undefined,
  };
}

function withChats(text: string, { chats }: Thread): string {
  return chats.reduce((merged, { turns, type }) => mergeTurns(merged, turns, SOURCE_TYPES[type].rank), text);
}

function knownFields({ id, chatId, chats }: Thread): Record<string, string | undefined> {
  const time = chats.find((chat) => chat.time !== undefined)?.time;
  return {
    cursor_chat_id: chatId === id ? undefined : chatId,
    source_type: chats[0]?.type,
    cursor_export_version: chats.find(({ cursorVersion }) => cursorVersion)?.cursorVersion,
    timestamp_utc: time === undefined ? undefined : formatDateTime(new Date(time)),
    workspace_path: chats.find(({ folder }) => folder)?.folder,
  };
}

function renderDrafted({ draftClass, confidence, reason }: Classification): string {
  return `Drafted as **${draftClass}** with ${confidence} confidence, because ${escapeMarkdown(reason)}.`;
}
