/** A workspace's recent prompts. They have no replies, and belong to no chat. */
import type { RawChat } from '../chat';
import { fieldsOf, itemsOf, textOf, timeOf } from './values';

export const PROMPTS_KEY = 'aiService.prompts';
export const GENERATIONS_KEY = 'aiService.generations';

/** Only a generation has a time. One of type `apply` describes a file, not a prompt. */
export function readPromptHistory(prompts: unknown, generations: unknown): RawChat[] {
  const times = new Map<string, number | undefined>();
  for (const prompt of itemsOf(prompts)) times.set(textOf(fieldsOf(prompt).text) ?? '', undefined);
  for (const { type, textDescription, unixMs } of itemsOf(generations).map(fieldsOf)) {
    const text = type === 'apply' ? '' : (textOf(textDescription) ?? '');
    times.set(text, times.get(text) ?? timeOf(unixMs));
  }
  times.delete('');
  const messages = Array.from(times, ([text, time]) => ({ role: 'user' as const, text, time }));
  return messages.length === 0
    ? []
    : [{ type: 'prompt-history', title: 'Prompts outside any chat', messages }];
}
