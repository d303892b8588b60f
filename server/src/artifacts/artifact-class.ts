import type * as z from 'zod';
import type { Settings } from './config/settings';
import type { Reader } from './reader';

/** Where files of a class live: one exact file, or those in a folder whose path below it matches. */
export interface Home {
  readonly path: string;
  readonly pattern?: RegExp;
}

export interface ArtifactClass {
  /** Kebab-case. It also names the class's file under schemas/. */
  readonly name: string;
  homes(settings: Settings): readonly Home[];
  /** What its JSON, its YAML or its front matter must look like. */
  readonly schema?: z.ZodType;
  /** Whether it declares work items. Commands that need only the plan read only such classes. */
  readonly holdsPlan?: boolean;
  /** Its files may be huge or binary, so their text is not indexed. `read` sees them as empty, and rules stream them. */
  readonly isStreamed?: boolean;
  /** Records the facts and problems of one file. It sees no other file: joining is the index's job. */
  read(reader: Reader): void;
}
