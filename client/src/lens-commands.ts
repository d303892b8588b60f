import * as vscode from 'vscode';

/**
 * The editor keeps a lens's arguments only until the next refresh, but when that overtakes a slow answer it keeps the
 * lens, and every click then fails. A command of its own for each lens that is shown needs no arguments.
 */
export class LensCommands {
  private readonly commands = new Map<string, vscode.Disposable>();

  withoutArguments({ title, command, arguments: given = [] }: vscode.Command): vscode.Command {
    const id = `_${command}${JSON.stringify(given)}`;
    if (!this.commands.has(id)) {
      const run = (): unknown => vscode.commands.executeCommand(command, ...(given as unknown[]));
      this.commands.set(id, vscode.commands.registerCommand(id, run));
    }
    return { title, command: id };
  }

  clear(): void {
    for (const command of this.commands.values()) command.dispose();
    this.commands.clear();
  }
}
