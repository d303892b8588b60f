/** Derives the tools from the catalogue. */
import * as z from 'zod';
import { outlineOf } from '../artifacts/schema/outline';
import type { Command, Listing, Operation } from '../operations/operation';
import { inputSchemaOf } from '../operations/parse-input';
import { POLICIES } from './policy';

export interface Tool {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly listing: Listing;
  readonly operation: Operation;
  /** The part of the operation's input that an agent may give. */
  readonly input: z.ZodObject;
  /** The part that the tool's name stands for. */
  readonly fixed: Readonly<Record<string, true>>;
  /** For each other key, what to do instead of giving it. */
  readonly withheld: ReadonlyMap<string, string>;
  readonly isReadOnly: boolean;
}

export const NEEDS_ALLOW_RUN = 'Ask the user to do it, or to start the server with --allow-run.';

export function toolName({ name }: Listing): string {
  return name.replace(/[ -]/g, '_');
}

export async function toolsOf(catalogue: readonly Listing[], allowsRun: boolean): Promise<Tool[]> {
  const offered = catalogue.filter(({ runsCommands }) => allowsRun || !runsCommands);
  const tools = await Promise.all(offered.map((listing) => wholeTool(listing, allowsRun)));
  return tools.flatMap(splitByWriting);
}

async function wholeTool(listing: Listing, allowsRun: boolean): Promise<Tool> {
  const operation = await listing.load();
  const { presentation = [], runsLater = [] } = POLICIES[listing.name] ?? {};
  const tool: Tool = {
    name: toolName(listing),
    title: listing.title,
    description: listing.description,
    listing,
    operation,
    input: inputSchemaOf(operation),
    fixed: {},
    withheld: new Map(),
    isReadOnly: !('plan' in operation) && !listing.runsCommands,
  };
  const structured = without(tool, ['format', ...presentation], 'Leave it out: answers are always JSON.');
  return without(structured, allowsRun ? [] : runsLater, `It makes a program run later. ${NEEDS_ALLOW_RUN}`);
}

/**
 * A hint holds for a whole tool, so a command whose writing hangs on one switch becomes two tools: `check`
 * is read-only, and `check_fix` is not.
 */
function splitByWriting(tool: Tool): Tool[] {
  const { operation } = tool;
  if (!('plan' in operation) || tool.listing.runsCommands) return [tool];
  const writes = (input: Record<string, unknown>): boolean => operation.writes?.(input) ?? true;
  const [found, ...others] = [...(outlineOf(tool.input).properties ?? [])].filter(
    ([key]) => writes({ [key]: true }) !== writes({}),
  );
  if (found?.[1].type !== 'boolean' || others.length > 0) return [tool];

  const [key, { description = '' }] = found;
  const name = `${tool.name}_${key}`;
  const plain = without(tool, [key], `Use the ${name} tool.`);
  const switched: Tool = {
    ...without(tool, [key], `Leave it out: ${name} implies it, and ${tool.name} does without.`),
    name,
    title: `${tool.title} (${key})`,
    description: `${tool.description} ${description}`,
    fixed: { [key]: true },
  };
  return writes({}) ? [plain, readOnly(switched, operation)] : [readOnly(plain, operation), switched];
}

/** Its draft is never applied, whatever the input, so the hint is true. */
function readOnly(tool: Tool, command: Command): Tool {
  return {
    ...without(tool, ['dry_run'], `Leave it out: ${tool.name} changes nothing.`),
    operation: { ...command, writes: () => false },
    isReadOnly: true,
  };
}

function without(tool: Tool, keys: readonly string[], advice: string): Tool {
  const kept = Object.entries<z.core.$ZodType>(tool.input.shape).filter(([key]) => !keys.includes(key));
  return {
    ...tool,
    input: z.object(Object.fromEntries(kept)),
    withheld: new Map([...tool.withheld, ...keys.map((key) => [key, advice] as const)]),
  };
}
