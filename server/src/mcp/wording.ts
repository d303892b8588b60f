/** Operations word their advice for the command line. An agent has tools and keys instead. */
import type { Tool } from './tools';

const COMMAND = /"versona ([^"\n]{1,300})"/g;
const FLAG = /(?<![\w"-])--([a-z][a-z-]*)(?: (?:A\.\.B|[A-Z][A-Z_:]+)\b)?/g;

/** `add --next ACTOR` becomes ``add `next` ``, and `"versona list sessions"` becomes `the list tool (kind: sessions)`. */
export function inToolTerms(text: string, tool: Tool, tools: readonly Tool[]): string {
  const reworded = text
    .replace(COMMAND, (whole, line: string) => asCall(line, tools) ?? whole)
    .replace(FLAG, (whole, flag: string) => {
      const key = keyOf(flag);
      if (key in tool.input.shape) return `\`${key}\``;
      const sibling = tools.find(({ listing, fixed }) => listing === tool.listing && key in fixed);
      return sibling ? `the ${sibling.name} tool` : whole;
    });
  const last = tool.operation.positional?.at(-1) ?? '';
  return reworded
    .replace(/, after --(?=\.)/g, '')
    .replace(/after --(?![a-z])/g, `in \`${last}\``)
    .replace(/(?<=as in: )-- (.+)$/, (_whole, words: string) => JSON.stringify(words.split(' ')));
}

function asCall(line: string, tools: readonly Tool[]): string | undefined {
  const tool = tools.find(({ listing }) => `${line} `.startsWith(`${listing.name} `));
  if (!tool) return undefined;
  const [positional = '', ...options] = line.slice(tool.listing.name.length).split(' --');
  const keys = tool.operation.positional ?? [];
  const pairs = [
    ...(positional.match(/\S+/g) ?? []).map((word, index) => `${keys[index] ?? keys.at(-1) ?? ''}: ${word}`),
    ...options.map((option) => {
      const [flag = '', ...value] = option.split(' ');
      return `${keyOf(flag)}: ${value.join(' ') || 'true'}`;
    }),
  ];
  return `the ${tool.name} tool${pairs.length > 0 ? ` (${pairs.join(', ')})` : ''}`;
}

function keyOf(flag: string): string {
  return flag.replaceAll('-', '_');
}
