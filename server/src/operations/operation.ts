import type * as z from 'zod';
import type { Output } from '../host/host';
import type { Checker } from '../rules/checker';
import type { BufferEditor } from '../workspace/apply-draft';
import type { Draft } from '../workspace/draft';
import type { Workspace } from '../workspace/workspace';
import type { Question } from './question';
import type { Style } from './style';

/** What a front end lends to an operation. */
export interface Context {
  readonly workspace: Workspace;
  /** The workspace's checker, made on first use. */
  checker(): Promise<Checker>;
  /** The repository folder from which the user's relative paths resolve. */
  readonly folder: string;
  /** The bytes of a file that the user named, or of standard input for `-`. Only the command line reads outside the root. */
  readNamedFile(name: string): Promise<Uint8Array>;
  readonly signal?: AbortSignal;
  readonly progress?: (message: string) => void;
  readonly editBuffers?: BufferEditor;
  /** Whether a file that the user names or drops may be copied in from outside the root. */
  readonly copiesFromOutside?: boolean;
  /** Shows what a program prints as it runs. */
  readonly output?: Output;
}

interface Declaration<Shape extends z.ZodRawShape, Result extends object> {
  /** Each key is an option: `open_next` is `--open-next`, and a list may repeat. Describe every key. */
  readonly input: z.ZodObject<Shape>;
  /** The keys that are arguments on the command line, in order. */
  readonly positional?: readonly (keyof Shape & string)[];
  /** For an option, the word that stands for its value in help, such as `ID`. */
  readonly placeholders?: { readonly [Key in keyof Shape]?: string };
  /** `plan` skips sessions, ledgers and evidence. `ids` also skips all but the ids and titles of the plan. */
  readonly reads?: 'ids' | 'plan';
  /** Whether it also works in a git repository that has no Forge files. */
  readonly worksAnywhere?: boolean;
  /** Whether it reports a broken configuration itself, where others refuse to run. */
  readonly toleratesBrokenSettings?: boolean;
  /** Everything that an editor may ask, given the answers so far. Without it, the required keys are asked. */
  questions?(input: Partial<z.input<z.ZodObject<Shape>>>, context: Context): Question[] | Promise<Question[]>;
  /** The result for people to read. */
  describe(result: Result, view: View<z.output<z.ZodObject<Shape>>>): string;
  /** Whether the result means exit status 1: errors found, or a gate failed. */
  hasFailed?(result: Result, input: z.output<z.ZodObject<Shape>>): boolean;
  /** The file that an editor opens afterwards. */
  reveal?(result: Result): { readonly path: string; readonly line?: number } | undefined;
  /** What an editor offers in the commit box afterwards. */
  commitReference?(result: Result): string;
}

export interface View<Input> {
  readonly input: Input;
  readonly style: Style;
  readonly workspace: Workspace;
  readonly isDryRun: boolean;
}

/** Reads, and never writes. */
export interface Query<
  Shape extends z.ZodRawShape = z.ZodRawShape,
  Result extends object = object,
> extends Declaration<Shape, Result> {
  run(input: z.output<z.ZodObject<Shape>>, context: Context): Result | Promise<Result>;
}

/** Plans its changes in a draft, which execute.ts then applies, or only lists under `dry_run`. */
export interface Command<
  Shape extends z.ZodRawShape = z.ZodRawShape,
  Result extends object = object,
  Prepared = unknown,
> extends Declaration<Shape, Result> {
  /** Slow work that must not hold the lock. It runs once, before `plan`, and writes nothing. */
  prepare?(input: z.output<z.ZodObject<Shape>>, context: Context, isDryRun: boolean): Promise<Prepared>;
  /** For a command that writes only with some inputs: otherwise it needs no lock. */
  writes?(input: z.output<z.ZodObject<Shape>>): boolean;
  /** Runs under the lock on a fresh index, and again if a file changes beneath it. */
  plan(
    input: z.output<z.ZodObject<Shape>>,
    context: Context,
    draft: Draft,
    prepared: Prepared,
  ): Result | Promise<Result>;
  /** A change beyond files, such as a branch. It runs between `plan` and writing, and never in a dry run. */
  perform?(result: Result, context: Context, prepared: Prepared): Promise<Undo | undefined>;
  /** The files that `perform` writes, which are listed with the draft's. */
  performedFiles?(result: Result): readonly string[];
  /** A sentence for a failure after `prepare`: what is left of its work, and where. */
  leftBehind?(prepared: Prepared): string | undefined;
  /** Lets go of what `prepare` made, however the command ended. */
  release?(prepared: Prepared): void;
}

/** Takes back what `perform` did, if the files then cannot be written. */
export type Undo = () => Promise<void>;

export type Operation = Query | Command;

/** A place in the editor's side bar, besides the command palette, that offers an operation. */
export type Offer =
  /** In the title bar of a view: as its icon when `inline`, otherwise under "…". */
  | { readonly view: 'sessions' | 'sparks' | 'evidence' | 'imports'; readonly inline?: boolean }
  /** In the context menu of each tree node that has all these tags, and as an icon on its row when `inline`. */
  | { readonly tags: readonly string[]; readonly inline?: boolean };

/** An operation's line in the catalogue: all that can be known without loading it. */
export interface Listing {
  /** The CLI's words, such as `session open`. */
  readonly name: string;
  /** One sentence, for help and for agents. */
  readonly description: string;
  /** Its title in the editor's command palette, which puts "Versona: " before it. */
  readonly title: string;
  /** A codicon's name, such as `add`. An inline offer needs one. */
  readonly icon?: string;
  readonly offeredOn?: readonly Offer[];
  /**
   * `hidden` keeps the command out of the palette, and `none` out of the editor. `anywhere` keeps it in the
   * palette of a folder that has no Forge files.
   */
  readonly editor?: 'hidden' | 'none' | 'anywhere';
  /** Whether it runs programs, which takes as long as they do, and which an agent may do only if allowed. */
  readonly runsCommands?: boolean;
  load(): Promise<Operation>;
}

export function defineQuery<Shape extends z.ZodRawShape, Result extends object>(
  query: Query<Shape, Result>,
): Query<Shape, Result> {
  return query;
}

export function defineCommand<Shape extends z.ZodRawShape, Result extends object, Prepared = undefined>(
  command: Command<Shape, Result, Prepared>,
): Command<Shape, Result, Prepared> {
  return command;
}
