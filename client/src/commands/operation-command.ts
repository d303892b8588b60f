import * as vscode from 'vscode';
import type { Input, OperationCall, OperationOutcome } from '../../../server/src/protocol';
import { succeededKey } from '../contributions';
import { offerInCommitBox } from '../git';
import { openAfresh } from '../locations';
import type { ContributedCommand } from '../manifest';
import { withoutLinks } from '../plain-text';
import { interview } from '../prompts/interview';
import type { Server } from '../server';
import { Dropped } from '../views/drop';
import { Row } from '../views/row';
import { withCancellableProgress } from './progress';
import type { ResultDocuments } from './result-documents';
import { chooseRoot } from './roots';

/** About what a notification shows without being expanded. */
const SHORT_TEXT = 160;

type Refusal = Extract<OperationOutcome, { error: unknown }>['error'];
type Success = Extract<OperationOutcome, { result: unknown }>;

/** Shows a result in a way of its own, in place of its text. */
export type Presenter = (root: string, result: Success['result']) => void;

/** Runs any operation: asks, runs, and shows the outcome. */
export class OperationCommand {
  constructor(
    private readonly operation: string,
    private readonly command: ContributedCommand,
    private readonly server: Server,
    private readonly documents: ResultDocuments,
    private readonly present?: Presenter,
  ) {}

  /** Gives what `--json` prints, or undefined if the user cancels. */
  async run(argument: unknown): Promise<object | undefined> {
    try {
      return await this.askAndExecute(argument);
    } catch (error) {
      const { message, data } = error as Error & { data?: { code?: string } };
      return report({ code: data?.code ?? 'failed', message });
    }
  }

  private async askAndExecute(argument: unknown): Promise<object | undefined> {
    const { operation, server } = this;
    const { title, worksAnywhere } = this.command;
    const row = argument instanceof Row ? argument : undefined;
    const given = isInput(argument) ? argument : undefined;
    const dropped = argument instanceof Dropped ? argument : undefined;
    const root = dropped?.root ?? row?.node.root ?? (await chooseRoot(server, title, worksAnywhere));
    if (root === undefined) return undefined;

    // A button that only a view's title has is handed whichever row has the focus, which the user did not mean.
    const meant =
      dropped?.input ?? (row && this.command.isOfferedOn(row.contextValue) ? row.node.input : undefined);
    const call = { root, operation, input: given ?? meant ?? {}, isFromNode: meant !== undefined };
    if (given) {
      // Further questions would not mend an input that is whole but wrong: running it says what is wrong.
      const { isComplete, questions } = await server.request('versona/interview', call);
      if (isComplete || questions.every(({ isOptional }) => isOptional)) return this.execute(call, false);
    }
    const input = await interview(title, call.input, (answers) =>
      server.request('versona/interview', { ...call, input: answers }),
    );
    return input && this.execute({ ...call, input }, true);
  }

  /** A caller that gave the whole input may be a script, so its result does not wait for an answer. */
  private async execute(call: OperationCall, awaitsAnswer: boolean): Promise<object | undefined> {
    const outcome = await withCancellableProgress(this.command.title, (token) =>
      this.server.request('versona/run', call, token),
    );
    if (!outcome) return undefined;
    if ('result' in outcome) {
      if (!outcome.hasFailed)
        void vscode.commands.executeCommand('setContext', succeededKey(this.operation), true);
      if (outcome.commitReference)
        await offerInCommitBox(vscode.Uri.parse(call.root), outcome.commitReference);
      if (this.present) this.present(call.root, outcome.result);
      else await this.show(outcome);
      return outcome.result;
    }
    const { error, retry } = outcome;
    if (!retry) return report(error);
    const retried = vscode.window
      .showWarningMessage(withoutLinks(error.message), { modal: awaitsAnswer }, retry.label)
      .then((agreed) =>
        agreed ? this.execute({ ...call, input: { ...call.input, ...retry.input } }, true) : undefined,
      );
    return (awaitsAnswer && (await retried)) || failure(error);
  }

  private async show({ text, reveal, hasFailed }: Success): Promise<void> {
    const { title } = this.command;
    const whole = text.trim();
    const [headline = ''] = whole.split('\n', 1);
    const details = (): Promise<void> => this.documents.show(title, `${whole}\n`);
    if (reveal) await openAfresh(reveal);
    else if (whole !== headline || whole.length > SHORT_TEXT) return details();
    if (!headline) return;

    const notify = hasFailed ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
    const actions = whole === headline ? [] : ['Details'];
    void notify(withoutLinks(headline), ...actions).then((action) => (action ? details() : undefined));
  }
}

function failure(error: Refusal): object {
  return { schema_version: 1, error };
}

function report(error: Refusal): object {
  void vscode.window.showErrorMessage(withoutLinks(error.message));
  return failure(error);
}

/** Menus and keybindings may pass other things, such as the Uri of a file. */
function isInput(argument: unknown): argument is Input {
  return (
    Object.prototype.toString.call(argument) === '[object Object]' &&
    !(argument instanceof Row || argument instanceof Dropped || argument instanceof vscode.Uri)
  );
}
