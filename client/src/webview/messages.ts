import type { FileLocation } from '../../../server/src/protocol';

/** What any page may ask for. The panel answers these itself. */
export type Navigation =
  | { readonly type: 'openLocation'; readonly location: FileLocation }
  | { readonly type: 'openWork'; readonly id: string }
  | { readonly type: 'openCommit'; readonly hash: string };

/** A page's own messages travel in a wrapper, so that their names never clash with the shared ones. */
export type FromPage<Message> = Navigation | { readonly type: 'own'; readonly message: Message };

/** What a page leaves with the editor, from which its panel is revived after a reload. */
export interface SavedPage {
  readonly root: string;
}
