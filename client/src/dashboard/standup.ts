import * as vscode from 'vscode';
import { withCancellableProgress } from '../commands/progress';
import { withoutLinks } from '../plain-text';
import type { Server } from '../server';

export async function copyStandup(server: Server, root: string, scope = ''): Promise<void> {
  const input = { kind: 'standup', format: 'markdown', ...(scope === '' ? {} : { scope }) };
  const outcome = await withCancellableProgress('Writing the standup', (token) =>
    server.request('versona/run', { root, operation: 'report', input }, token),
  );
  if (!outcome) return;
  if ('error' in outcome) throw new Error(withoutLinks(outcome.error.message));
  await vscode.env.clipboard.writeText(outcome.text);
  void vscode.window.showInformationMessage('The standup is on the clipboard, as Markdown.');
}
