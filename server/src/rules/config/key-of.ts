import type { Field } from '../../text/field';
import type { Located } from '../../text/text-file';

/** Where a field's key is written. */
export function keyOf(field: Field): Located {
  return { file: field.file, span: field.keySpan ?? field.span };
}
