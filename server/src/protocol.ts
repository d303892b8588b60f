/** The messages between the VS Code client and the server, beyond standard LSP. The client imports only this. */
import type { Dashboard, DashboardQuery } from './lsp/dashboard/types';
import type { Question } from './operations/question';
import type { Range } from './text/text-file';

export type * from './lsp/dashboard/types';
export type { Choice, Question } from './operations/question';

/** A plain LSP client sends none of these. */
export interface InitializationOptions {
  /** False in Restricted Mode, where git does not run. */
  readonly isTrusted?: boolean;
  /** The editor shows the syntax errors of open JSON files itself. */
  readonly reportsJsonSyntax?: boolean;
}

export type Input = Readonly<Record<string, unknown>>;

export interface FileLocation {
  readonly uri: string;
  readonly range?: Range;
}

export interface Root {
  readonly uri: string;
  readonly name: string;
  /** False for a folder without Forge files. */
  readonly isForge: boolean;
}

export type ViewName = 'sessions' | 'sparks' | 'evidence' | 'imports';

export interface TreeNode {
  /** Unique in its view and the same after a refresh, which is what keeps a node expanded. */
  readonly id: string;
  readonly root: string;
  readonly label: string;
  readonly description?: string;
  /** Markdown in which users' text is escaped. */
  readonly tooltip?: string;
  /** A codicon and a theme colour. */
  readonly icon?: { readonly id: string; readonly color?: string };
  readonly children?: 'collapsed' | 'expanded';
  /** Where a click leads. */
  readonly location?: FileLocation;
  /** Words that the `when` clauses of context menus look for, such as `session` and `open`. */
  readonly tags?: readonly string[];
  /** What the node knows that a command could ask for. A command takes the keys that it has. */
  readonly input?: Input;
  readonly copyText?: string;
  readonly drop?: Drop;
}

/** What dropping something on a node runs. Whatever the operation still needs is asked. */
export interface Drop {
  readonly operation: string;
  readonly input?: Input;
  /** Takes nodes of the same root that have this tag, and runs once for each, with that node's input. */
  readonly nodeTag?: string;
  /** Takes files, and runs once with their paths under this key. */
  readonly filesKey?: string;
}

export interface StatusSummary {
  /** May hold `$(codicon)`s. */
  readonly text: string;
  /** Markdown in which users' text is escaped. */
  readonly tooltip: string;
  readonly accessibleLabel: string;
  /** Whether one of today's commits names work. */
  readonly hasLinkedCommit: boolean;
}

export interface OperationCall {
  readonly root: string;
  /** The CLI's words, such as `session open`. */
  readonly operation: string;
  readonly input: Input;
  /** The input began as a tree node's, so keys that the operation lacks are dropped and not refused. */
  readonly isFromNode?: boolean;
}

export type OperationOutcome =
  | {
      /** What `--json` prints. */
      readonly result: Readonly<Record<string, unknown>>;
      /** What the terminal prints, without colours. */
      readonly text: string;
      readonly hasFailed: boolean;
      readonly reveal?: FileLocation;
      /** A line for the commit box. */
      readonly commitReference?: string;
    }
  | {
      readonly error: { readonly code: string; readonly message: string };
      /** Input that would overcome the refusal, if the user agrees. */
      readonly retry?: { readonly label: string; readonly input: Input };
    };

export interface Interview {
  /** Whether the input would do as it is. */
  readonly isComplete: boolean;
  /** What could still be asked, in order. Later questions may depend on the answer to the first. */
  readonly questions: readonly Question[];
}

export interface Drawing {
  readonly title: string;
  readonly svg: string;
  /** Where a click on a node leads: to a file, or to a commit. */
  readonly links: readonly ({ readonly node: string } & (
    { readonly location: FileLocation } | { readonly hash: string }
  ))[];
  /** What to say under the picture. */
  readonly notes?: readonly string[];
}

export type Drawn = Drawing | { readonly problem: string };

/** By method. These are types alone, as the client's and the server's LSP libraries do not share their classes. */
export interface Requests {
  'versona/roots': { params: object; result: Root[] };
  'versona/children': { params: { view: ViewName; parent?: string }; result: TreeNode[] };
  /** Null where no root holds Forge files. */
  'versona/status': { params: { root?: string }; result: StatusSummary | null };
  'versona/dashboard': { params: { root: string; query: DashboardQuery }; result: Dashboard };
  /** Where a work item is described. Null for an id that is not in the plan. */
  'versona/locateWork': { params: { root: string; id: string }; result: FileLocation | null };
  'versona/drawTrace': { params: { root: string; id: string }; result: Drawn };
  'versona/drawDiagram': { params: { uri: string; name: string; text: string }; result: Drawn };
  'versona/interview': { params: OperationCall; result: Interview };
  'versona/run': { params: OperationCall; result: OperationOutcome };
}

/** Roots, views or status may have changed. */
export type NotificationToClient = 'versona/changed';
/** What a program that the user ran has printed since the last one. */
export interface OutputNotification {
  readonly method: 'versona/output';
  readonly params: { readonly text: string; readonly isFirst: boolean };
}
/** The user has trusted the workspace; HEAD, a branch or the index has moved. */
export type NotificationToServer = 'versona/trusted' | 'versona/gitChanged';
