import { getNodeValue, type ParseError, parseTree } from 'jsonc-parser';
import { refusal } from '../../host/errors';
import type { Edit } from '../../text/edit';
import { Field, isRecord } from '../../text/field';
import { renderJson } from '../../text/render-data';
import type { TextFile } from '../../text/text-file';
import type { Setup } from './setup';

/** Writes `whole` where there are no settings yet, and otherwise edits them. They may hold comments. */
export function editSettings(setup: Setup, path: string, whole: object, edit: (root: Field) => Edit[]): void {
  setup.change(path, (file) => {
    if (!file || /^(?:\{\s*\})?$/.test(file.text.trim())) setup.draft.write(path, renderJson(whole));
    else setup.draft.edit(file, edit(rootOf(file)));
  });
}

/** Refuses where adding to `field` would replace something of the user's. */
export function roomAt(field: Field, kind: 'object' | 'list'): Field {
  if (field.parent) roomAt(field.parent, 'object');
  if (field.value === undefined || (kind === 'list' ? Array.isArray(field.value) : isRecord(field.value)))
    return field;
  const message = `${field.path.join('.') || 'The whole file'} should be ${kind === 'list' ? 'a list' : 'an object'}, so nothing was added. Correct it, and run versona init again.`;
  throw refusal('invalid-settings', message);
}

function rootOf(file: TextFile): Field {
  const errors: ParseError[] = [];
  const tree = parseTree(file.text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) {
    const line = file.position(errors[0]?.offset ?? 0).line + 1;
    throw refusal(
      'syntax-error',
      `Line ${line} is not valid JSON, so nothing was added. Correct it, and run versona init again.`,
    );
  }
  const region = { start: 0, end: file.text.length };
  return new Field(
    { file, syntax: 'json', region, locate: () => undefined, allowTrailingComma: true },
    getNodeValue(tree),
  );
}
