/** Gaps and findings name the command that closes them. An agent gets the same as calls of the tools that it has. */
import { outlineOf } from '../artifacts/schema/outline';
import { isRecord } from '../text/field';
import type { Tool } from './tools';

interface NextCall {
  readonly tool: string;
  readonly arguments: Record<string, unknown>;
}

/** As `commandLine` quotes them. */
const WORD = /'((?:'\\''|[^'])*)'|\S+/g;

/** Adds `calls` beside the `command` of each item in the answer's lists. */
export function withNextCalls(
  answer: Record<string, unknown>,
  tools: readonly Tool[],
): Record<string, unknown> {
  const withCalls = (item: unknown): unknown =>
    isRecord(item) && typeof item.command === 'string'
      ? { ...item, calls: callsFor(item.command, tools) }
      : item;
  return Object.fromEntries(
    Object.entries(answer).map(([key, value]) => [key, Array.isArray(value) ? value.map(withCalls) : value]),
  );
}

/** Undefined where the server offers no tool for a part of it, which leaves the shell. */
function callsFor(line: string, tools: readonly Tool[]): NextCall[] | undefined {
  const commands: string[][] = [[]];
  for (const [word, quoted] of line.matchAll(WORD)) {
    if (word === '&&') commands.push([]);
    else commands.at(-1)?.push(quoted?.replaceAll("'\\''", "'") ?? word);
  }
  const calls = commands.flatMap((words) => callOf(words, tools) ?? []);
  return calls.length === commands.length ? calls : undefined;
}

function callOf(words: readonly string[], tools: readonly Tool[]): NextCall | undefined {
  const nameOf = ({ listing }: Tool): string[] => ['versona', ...listing.name.split(' ')];
  const tool = tools.find((each) => nameOf(each).every((word, index) => word === words[index]));
  const input = tool && inputOf(words.slice(nameOf(tool).length), tool);
  return input && { tool: tool.name, arguments: input };
}

function inputOf(words: string[], tool: Tool): Record<string, unknown> | undefined {
  const { properties } = outlineOf(tool.input);
  const positional = [...(tool.operation.positional ?? [])];
  const input: Record<string, string | string[] | true> = {};
  let takesOptions = true;
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (takesOptions && word === '--') {
      takesOptions = false;
      continue;
    }
    const isOption = takesOptions && word.startsWith('--');
    const key = isOption ? word.slice(2).replaceAll('-', '_') : (positional[0] ?? '');
    const type = properties?.get(key)?.type;
    if (type === undefined) return undefined;
    if (!isOption && type !== 'array') positional.shift();
    if (type === 'boolean') {
      input[key] = true;
      continue;
    }
    const value = isOption ? (words.shift() ?? '') : word;
    const earlier = input[key];
    input[key] = type === 'array' ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
  }
  return input;
}
