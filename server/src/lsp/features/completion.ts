import {
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  CompletionTriggerKind,
} from 'vscode-languageserver';
import type { Editor } from '../editor';
import type { Feature } from '../feature';
import { completeData } from '../language/complete-data';
import { completeText, type Occasion } from '../language/complete-text';
import { dataPlaceAt } from '../language/data-place';
import { editorKnowsKeys } from '../language/editor-schemas';
import { type Page, pageAt } from '../language/page';
import type { Offer } from '../language/proposals';

const OCCASIONS: Readonly<Record<CompletionTriggerKind, Occasion>> = {
  [CompletionTriggerKind.Invoked]: 'asked',
  [CompletionTriggerKind.TriggerCharacter]: 'punctuation',
  [CompletionTriggerKind.TriggerForIncompleteCompletions]: 'refined',
};

export const completion: Feature = {
  capabilities: { completionProvider: { triggerCharacters: ['"', '[', '(', '/', ' '] } },
  register(services) {
    services.editor.connection.onCompletion(async (params) => {
      const page = await pageAt(services, params.textDocument.uri);
      return page ? complete(services.editor, page, params) : null;
    });
  },
};

function complete(
  editor: Editor,
  page: Page,
  { position, context }: CompletionParams,
): CompletionList | null {
  const { file } = page;
  const offset = file.offset(position);
  if (page.isComment?.(position.line)) return null;
  const occasion = OCCASIONS[context?.triggerKind ?? CompletionTriggerKind.Invoked];
  const place = dataPlaceAt(page, offset);
  const offer =
    (place && completeData(page, place, offset, editorKnowsKeys(editor, page))) ??
    completeText(page, offset, occasion);
  if (!offer?.proposals.length) return null;
  // Indenting a line is no request for its keys.
  const isIndenting = occasion === 'punctuation' && file.lineText(position.line).trim() === '';
  return isIndenting ? null : toList(page, offer, offset);
}

function toList(
  { file }: Page,
  { span, proposals, isSearch = false }: Offer,
  offset: number,
): CompletionList {
  const range = file.range(span);
  const typed = file.text.slice(span.start, offset);
  return {
    isIncomplete: isSearch,
    items: proposals.map(({ label, text, kind, detail, documentation }, index) => ({
      label,
      kind,
      detail,
      labelDetails: kind === CompletionItemKind.Reference ? { description: detail } : undefined,
      documentation,
      sortText: String(index).padStart(4, '0'),
      // Otherwise an editor would drop what was found by its title, and reorder the rest.
      filterText: isSearch && typed ? `${typed} ${label}` : label,
      textEdit: { range, newText: text },
    })),
  };
}
