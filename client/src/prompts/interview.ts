import type { Input, Interview } from '../../../server/src/protocol';
import { ask } from './ask';

/** Asks one question at a time, as later ones may depend on an answer. Undefined when the user presses Escape. */
export async function interview(
  title: string,
  given: Input,
  next: (input: Input) => Promise<Interview>,
): Promise<Input | undefined> {
  const answers: [key: string, value: unknown][] = [];
  // Going back keeps what was typed.
  const typed = new Map<string, string>();
  for (;;) {
    const input = { ...given, ...Object.fromEntries(answers.filter(([, value]) => value !== undefined)) };
    const { questions } = await next(input);
    const open = questions.filter(
      ({ key }) => input[key] === undefined && !answers.some(([asked]) => asked === key),
    );
    const [question] = open;
    if (!question) return input;

    const answer = await ask(
      { ...question, value: typed.get(question.key) ?? question.value },
      { title, number: answers.length + 1, total: answers.length + open.length },
    );
    if (answer === 'cancel') return undefined;
    if (answer === 'back') {
      answers.pop();
    } else {
      answers.push([question.key, answer.value]);
      if (typeof answer.value === 'string') typed.set(question.key, answer.value);
    }
  }
}
