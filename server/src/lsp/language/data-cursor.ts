import type { Key } from '../../text/field';
import type { Span } from '../../text/text-file';

/** Where the cursor stands in JSON or YAML that may be half typed. */
export interface DataCursor {
  readonly syntax: 'json' | 'yaml';
  /** The keys that lead to the value, or to the object of which a key is typed. Any list index is 0 or more. */
  readonly path: readonly Key[];
  /** After a dash in YAML, only the schema can tell. */
  readonly place: 'key' | 'value' | 'either';
  /** The key or value around the cursor, without its quotes. */
  readonly span: Span;
  /** The quote that opens it, if any. */
  readonly quote: string;
  /** The keys that the object has already. */
  readonly siblings: readonly string[];
}
