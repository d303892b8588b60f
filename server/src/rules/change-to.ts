import type { Located } from '../text/text-file';
import type { Fix } from './rule';

/** The fix that puts `text` in place of a value. None without a text, or with one that would need quoting. */
export function changeTo(at: Located, text: string | undefined): Fix[] {
  if (text === undefined || !/^[\p{L}\d][\p{L}\d_./+: -]*$/u.test(text) || /:( |$)/.test(text)) return [];
  return [{ title: `Change to ${text}`, plan: (draft) => draft.edit(at.file, [{ span: at.span, text }]) }];
}
