import * as vscode from 'vscode';

/** `value` is undefined for an optional question that was skipped. */
export type Answer<Value = unknown> = { readonly value: Value | undefined } | 'back' | 'cancel';

/** Where a prompt stands in its interview. */
export interface Step {
  readonly title: string;
  readonly number: number;
  readonly total: number;
}

/** Shows a prompt until `accept` gives an answer, or the user goes back or presses Escape. */
export function show<Value>(
  prompt: vscode.InputBox | vscode.QuickPick<vscode.QuickPickItem>,
  step: Step,
  accept: () => Answer<Value> | undefined,
): Promise<Answer<Value>> {
  prompt.title = step.title;
  if (step.total > 1) [prompt.step, prompt.totalSteps] = [step.number, step.total];
  prompt.buttons = step.number > 1 ? [vscode.QuickInputButtons.Back] : [];
  // Answers are often looked up in another window.
  prompt.ignoreFocusOut = true;
  return new Promise<Answer<Value>>((resolve) => {
    prompt.onDidAccept(() => {
      const answer = accept();
      if (answer) resolve(answer);
    });
    prompt.onDidTriggerButton(() => resolve('back'));
    prompt.onDidHide(() => resolve('cancel'));
    prompt.show();
  }).finally(() => prompt.dispose());
}
