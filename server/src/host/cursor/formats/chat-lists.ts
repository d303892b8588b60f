/** The lists that tie chats to a workspace: in its own database until 2.6, and in the global one from 3.0. */
import type { ChatHeader } from '../chat';
import { readHeader } from './composer';
import { parseStored, type Store } from './store';
import { type Fields, fieldsOf, itemsOf, jsonOf, textOf } from './values';

export const LIST_KEYS = ['composer.composerData', 'composer.composerHeaders'] as const;
const PANE = 'workbench.panel.composerChatViewPane.';
const VIEW = 'workbench.panel.aichat.view.';

export function readChatLists(items: Store): ChatHeader[] {
  const read = (key: string): Fields => fieldsOf(parseStored(items.get(key)).value);
  const lists = LIST_KEYS.map(read);
  const open = [
    ...lists.flatMap((list) => [
      ...itemsOf(list.selectedComposerIds),
      ...itemsOf(list.lastFocusedComposerIds),
    ]),
    ...items
      .keys(PANE)
      .flatMap((key) => Object.keys(read(key)))
      .flatMap((view) => (view.startsWith(VIEW) ? view.slice(VIEW.length) : [])),
  ];
  return [
    ...lists.flatMap((list) => itemsOf(list.allComposers).map(fieldsOf).map(readHeader)),
    ...open.map((id) => ({ id: textOf(id) })),
  ];
}

/** A row of the table `composerHeaders`, from 3.12. */
export function readHeaderRow({ value, ...columns }: Fields): ChatHeader {
  const given = Object.entries(columns).filter(([, cell]) => cell !== null);
  return readHeader({ ...fieldsOf(jsonOf(value)), ...Object.fromEntries(given) });
}
