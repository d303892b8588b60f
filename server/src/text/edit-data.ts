/** Minimal edits of JSON, YAML and front matter. Each refuses a file that has a syntax error. */
import { refusal } from '../host/errors';
import { type Edit, inLineEndsOf, insertAt } from './edit';
import { jsonEditor } from './edit-json';
import { yamlEditor } from './edit-yaml';
import { type Field, isRecord, type Key, type Source } from './field';
import type { Markdown } from './markdown';
import { renderFrontMatter } from './render-data';

/** Each method gives undefined where the path names nothing that is written out in the text. */
export interface DataEditor {
  replace(path: readonly Key[], value: unknown): Edit | undefined;
  addKey(path: readonly Key[], key: string, value: unknown): Edit | undefined;
  addItem(path: readonly Key[], value: unknown): Edit | undefined;
}

/** Replaces the value, or adds its key, and any missing keys above it, after the last one. */
export function setValue(field: Field, value: unknown): Edit[] {
  return inLineEndsOf(field.file, [set(editorFor(field.source), field, value)]);
}

/** Adds to the end of a list. A missing list is made, and a lone value becomes its first item. */
export function appendItem(list: Field, value: unknown): Edit[] {
  const editor = editorFor(list.source);
  const edit =
    editor.addItem(list.path, value) ?? set(editor, list, [...list.items.map((item) => item.value), value]);
  return inLineEndsOf(list.file, [edit]);
}

/** Sets keys of the front matter, which is added where the file has none. */
export function setFrontMatter(markdown: Markdown, fields: Readonly<Record<string, unknown>>): Edit[] {
  const { file, frontMatter } = markdown;
  if (frontMatter)
    return Object.entries(fields).flatMap(([key, value]) => setValue(frontMatter.root.get(key), value));
  if (/^---[a-z \t]*[\r\n]/i.test(file.text)) throw brokenSyntax(file.path);
  return inLineEndsOf(file, [insertAt(0, `${renderFrontMatter(fields)}\n`)]);
}

function set(editor: DataEditor, field: Field, value: unknown): Edit {
  const replaced = editor.replace(field.path, value);
  if (replaced) return replaced;
  const { parent, key } = field;
  if (!parent || key === undefined) throw brokenSyntax(field.file.path);
  if (typeof key === 'number') {
    const items = parent.items.map((item) => item.value);
    return editor.addItem(parent.path, value) ?? set(editor, parent, items.toSpliced(key, 1, value));
  }
  const others = isRecord(parent.value) ? parent.value : {};
  return editor.addKey(parent.path, key, value) ?? set(editor, parent, { ...others, [key]: value });
}

function editorFor(source: Source): DataEditor {
  const editor = source.syntax === 'json' ? jsonEditor(source) : yamlEditor(source);
  if (!editor) throw brokenSyntax(source.file.path);
  return editor;
}

function brokenSyntax(path: string): Error {
  return refusal(
    'syntax-error',
    `${path} has a syntax error, so it was not changed. Correct it, and try again.`,
  );
}
