import type { Edit } from '../text/edit';
import type { Located, TextFile } from '../text/text-file';
import type { Fix } from './rule';

/** The fix that puts `text` in place of a value. None without a text, or with one that would need quoting. */
export function changeTo(at: Located, text: string | undefined): Fix[] {
  if (text === undefined || !/^[\p{L}\d][\p{L}\d_./+: -]*$/u.test(text) || /:( |$)/.test(text)) return [];
  return [editFix(`Change to ${text}`, at.file, [{ span: at.span, text }])];
}

export function editFix(title: string, file: TextFile, edits: readonly Edit[]): Fix {
  return { title, edits, plan: (draft) => draft.edit(file, edits) };
}
