import * as vscode from 'vscode';
import type { Input } from '../../../server/src/protocol';
import type { ResultDocuments } from '../commands/result-documents';
import { chooseRoot } from '../commands/roots';
import { withoutIcons, withoutLinks } from '../plain-text';
import type { Server } from '../server';
import { Row } from '../views/row';

interface Action {
  readonly action: string;
  readonly name: string;
  readonly titles_needed: number;
}

interface Comparison {
  readonly title: string;
  readonly path: string;
  readonly similar: readonly { id: string; score: number; path: string; line: number }[];
  readonly proposal: { state: string; action: string; reason: string };
  readonly actions: readonly Action[];
}

const TITLE = 'Review Imported Records';

/** Takes the user through the pending records, from the chosen one on, until they cancel or none is left. */
export class ImportReview {
  constructor(
    private readonly server: Server,
    private readonly documents: ResultDocuments,
  ) {}

  async run(argument: unknown): Promise<void> {
    const chosen = argument instanceof Row ? argument.node : undefined;
    const root = chosen?.root ?? (await chooseRoot(this.server, TITLE, false));
    if (root === undefined) return;
    const queue = await this.queueOf(root);
    const start = Math.max(0, queue.indexOf(chosen?.copyText ?? ''));
    for (const record of [...queue.slice(start), ...queue.slice(0, start)]) {
      if (!(await this.review(root, record))) return;
    }
    void vscode.window.showInformationMessage('No more imported records to review.');
  }

  /** With several roots, the view has a level for them. */
  private async queueOf(root: string, parent?: string): Promise<string[]> {
    const nodes = await this.server.request('versona/children', { view: 'imports', parent });
    const own = nodes.filter((node) => node.root === root);
    const holder = own.find(({ children }) => children);
    return holder ? this.queueOf(root, holder.id) : own.flatMap(({ copyText }) => copyText ?? []);
  }

  /** Whether to go on to the next record. */
  private async review(root: string, record: string): Promise<boolean> {
    const comparison = (await this.canonicalize(root, { record }))?.result as Comparison | undefined;
    if (!comparison) return false;
    for (;;) {
      await openSideBySide(root, comparison);
      const picked = await pickAction(comparison);
      if (picked?.action === undefined) return picked !== undefined;
      const title = await askTitles(picked.titles_needed ?? 0);
      if (!title) continue;
      const input = { record, action: picked.action, title };
      const preview = await this.canonicalize(root, { ...input, dry_run: true });
      if (!preview) continue;
      await this.documents.show('Canonicalize.diff', preview.text);
      const answer = await vscode.window.showQuickPick(['Apply', 'Back'], {
        title: withoutIcons(preview.text.split('\n', 1).join('')),
        ignoreFocusOut: true,
      });
      if (answer === undefined) return false;
      if (answer === 'Apply' && (await this.canonicalize(root, input))) return true;
    }
  }

  private async canonicalize(
    root: string,
    input: Input,
  ): Promise<{ result: object; text: string } | undefined> {
    const outcome = await this.server.request('versona/run', { root, operation: 'canonicalize', input });
    if ('result' in outcome) return outcome;
    void vscode.window.showErrorMessage(withoutLinks(outcome.error.message));
    return undefined;
  }
}

async function openSideBySide(root: string, { path, similar: [match] }: Comparison): Promise<void> {
  const uriOf = (file: string): vscode.Uri => vscode.Uri.joinPath(vscode.Uri.parse(root), file);
  await vscode.window.showTextDocument(uriOf(path), { viewColumn: vscode.ViewColumn.One });
  if (!match) return;
  const selection = new vscode.Range(match.line - 1, 0, match.line - 1, 0);
  await vscode.window.showTextDocument(uriOf(match.path), { viewColumn: vscode.ViewColumn.Two, selection });
}

async function pickAction({
  title,
  similar: [match],
  proposal,
  actions,
}: Comparison): Promise<Partial<Action> | undefined> {
  const choices = actions.map(({ action, name, titles_needed }) => ({
    action,
    titles_needed,
    label: `${action}: ${name}`,
    detail:
      action === proposal.action
        ? withoutIcons(`Proposed. ${proposal.state}. ${proposal.reason}`)
        : undefined,
  }));
  return vscode.window.showQuickPick<vscode.QuickPickItem & Partial<Action>>(
    [...choices, { label: 'Skip for now' }],
    {
      title: withoutIcons(title),
      placeHolder: match ? `Nearest match: ${match.id}, scoring ${match.score}` : 'No similar work',
      ignoreFocusOut: true,
    },
  );
}

/** A split takes titles until one is left empty. Undefined if the user cancels. */
async function askTitles(needed: number): Promise<string[] | undefined> {
  const titles: string[] = [];
  while (titles.length < needed || needed > 1) {
    const isOptional = titles.length >= needed;
    const typed = await vscode.window.showInputBox({
      title: TITLE,
      prompt:
        needed > 1
          ? `Title of part ${titles.length + 1}${isOptional ? '. Leave it empty to finish' : ''}`
          : 'What is there to deliver? It becomes the title',
      validateInput: (text) => (isOptional || text.trim() ? undefined : 'Type a title.'),
      ignoreFocusOut: true,
    });
    if (typed === undefined) return undefined;
    if (!typed.trim()) break;
    titles.push(typed);
  }
  return titles;
}
