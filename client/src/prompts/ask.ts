import type { Question } from '../../../server/src/protocol';
import { pickMany, pickOne } from './pick';
import type { Answer, Step } from './prompt';
import { askText } from './text';

export function ask(question: Question, step: Step): Promise<Answer> {
  switch (question.kind) {
    case 'text':
    case 'number':
      return askText(question, step);
    case 'one':
      return question.allowsOther && !question.choices?.length
        ? askText(question, step)
        : pickOne(question, step);
    case 'many':
      return pickMany(question, step);
    case 'confirm':
      return confirm(question, step);
    case 'entries':
      return askEntries(question, step);
  }
}

async function confirm({ key, prompt, value }: Question, step: Step): Promise<Answer<boolean>> {
  const choices = [
    { value: 'true', label: 'Yes' },
    { value: 'false', label: 'No' },
  ];
  const answer = await pickOne({ key, prompt, value, kind: 'one', choices }, step);
  return typeof answer === 'string' ? answer : { value: answer.value === 'true' };
}

async function askEntries(question: Question, step: Step): Promise<Answer<string[]>> {
  const entries: string[] = [];
  for (;;) {
    const hasAny = entries.length > 0;
    const choice = await pickOne(
      { ...question, isOptional: hasAny || question.isOptional },
      step,
      hasAny ? `Done (${entries.length} added)` : 'None',
    );
    if (choice === 'back' && entries.pop()) continue;
    if (typeof choice === 'string') return choice;
    if (choice.value === undefined) return { value: hasAny ? entries : undefined };

    const text = await askText(
      { key: question.key, kind: 'text', prompt: `Describe it (${choice.value})` },
      step,
    );
    if (text === 'cancel') return text;
    if (text !== 'back') entries.push(`${choice.value}:${text.value ?? ''}`);
  }
}
