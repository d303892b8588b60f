import type * as z from 'zod';
import type { TextFile } from '../text/text-file';
import type { Settings } from './config/settings';
import type { Tool } from './neighbours/tools';
import type { Reader } from './reader';

/** Where files of a class live: one exact file, or those in a folder whose path below it matches. */
export interface Home {
  readonly path: string;
  readonly pattern?: RegExp;
  /** How far below the folder its files lie, which spares walking a large folder with a common name. */
  readonly depth?: number;
}

/** The other tool that keeps a class's files, which are then never written to. */
export interface Keeper {
  readonly tool: Tool;
  /** Whether a file has the tool's shape. One that only shares the name is no artifact. */
  recognises(file: TextFile): boolean;
  /** Whether the path alone is enough to report a file whose text cannot be had. */
  readonly hasOwnNames?: boolean;
}

/** How a large file is broken into passages that give the same facts as the whole. */
export interface Division {
  /** Matches, with the `g` flag, each line end at which a passage may try to end. It sees one character after it. */
  readonly breaks: RegExp;
  /** What the text after this passage must be read behind. Undefined if it cannot be read apart. */
  leadAfter(passage: Reader): string | undefined;
  /** Whether the passage holds something that bears on the rest of the file. */
  needsWhole(passage: Reader): boolean;
}

export interface ArtifactClass {
  /** Kebab-case. It also names the class's file under schemas/. */
  readonly name: string;
  homes(settings: Settings): readonly Home[];
  /** What its JSON, its YAML or its front matter must look like. It is made at its first use, as that is slow. */
  readonly schema?: () => z.ZodType;
  /** Whether it declares work items. Commands that need only the plan read only such classes. */
  readonly holdsPlan?: boolean;
  /** Its files may be huge or binary, so their text is not indexed. `read` sees them as empty, and rules stream them. */
  readonly isStreamed?: boolean;
  readonly keeper?: Keeper;
  /** For files that grow large. `read` must then take every place from `file.at` or a field. */
  readonly division?: Division;
  /** Records the facts and problems of one file. It sees no other file: joining is the index's job. */
  read(reader: Reader): void;
  /** A quicker `read` of a large plan, for a command that needs only the ids and titles of its work. */
  skim?(reader: Reader): void;
}
