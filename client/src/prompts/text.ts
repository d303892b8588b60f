import * as vscode from 'vscode';
import type { Question } from '../../../server/src/protocol';
import { withoutLinks } from '../plain-text';
import { show, type Answer, type Step } from './prompt';

export function askText(question: Question, step: Step): Promise<Answer<string | number>> {
  const box = vscode.window.createInputBox();
  box.prompt = withoutLinks(question.prompt);
  box.value = question.value ?? '';
  if (question.isOptional) box.placeholder = 'Optional: press Enter to skip';
  box.onDidChangeValue(() => (box.validationMessage = undefined));
  return show<string | number>(box, step, () => {
    const text = box.value.trim();
    if (text === '' && question.isOptional) return { value: undefined };
    if (text !== '' && question.kind !== 'number') return { value: text };
    if (text !== '' && Number.isFinite(Number(text))) return { value: Number(text) };
    box.validationMessage = `Type ${question.kind === 'number' ? 'a number' : 'an answer'}, or press Escape to cancel.`;
    return undefined;
  });
}
