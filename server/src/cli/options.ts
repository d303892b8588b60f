/** Turns an operation's zod input into arguments and options, and what was typed back into that input. */
import { Argument, type Command, Option } from 'commander';
import * as z from 'zod';
import { type Outline, outlineOf } from '../artifacts/schema/outline';
import type { Role } from '../artifacts/schema/roles';
import { usageError } from '../host/errors';
import type { Operation } from '../operations/operation';
import { inputSchemaOf } from '../operations/parse-input';
import { listOf } from '../text/wording';

const ROLE_PLACEHOLDERS: Partial<Record<Role, string>> = {
  work: 'ID',
  session: 'SESSION',
  request: 'LEDGER_ID',
  path: 'PATH',
  time: 'TIME',
  day: 'DAY',
};

interface Key {
  readonly key: string;
  readonly outline: Outline;
  readonly placeholder: string;
  readonly fallback: unknown;
}

export function flagOf(key: string): string {
  return `--${key.replaceAll('_', '-')}`;
}

/** A key of the input as the user would type it: `--open-next`, or `SESSION` for an argument. */
export function typedName(operation: Operation, key: string): string {
  const argument = argumentsOf(operation).find((candidate) => candidate.key === key);
  return argument?.placeholder ?? flagOf(key);
}

/** Nothing is marked as required or checked here: the operation's schema does that, for every front end alike. */
export function declareInput(command: Command, operation: Operation): void {
  const positional = argumentsOf(operation);
  const options = optionsOf(operation);
  for (const key of positional) {
    command.addArgument(new Argument(`[${key.placeholder}${isList(key) ? '...' : ''}]`, helpFor(key)));
  }
  for (const key of options) command.addOption(toOption(key));
  if (!options.some(({ key }) => key === 'format')) {
    command.addOption(new Option('--format <FORMAT>').choices(['text', 'json']).hideHelp());
  }
  const required = options
    .filter(({ outline }) => !outline.isOptional)
    .map(({ key, placeholder }) => `${flagOf(key)} ${placeholder}`);
  command.usage([...positional.map(usageOf), ...required, '[options]'].join(' '));
}

export function readInput(command: Command, operation: Operation): Record<string, unknown> {
  const given: (readonly [Key, unknown])[] = [
    ...argumentsOf(operation).map((key, index) => [key, command.processedArgs[index]] as const),
    ...optionsOf(operation).map(
      (key) => [key, command.getOptionValue(toOption(key).attributeName())] as const,
    ),
  ];
  return Object.fromEntries(
    given
      .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
      .map(([{ key, outline }, value]) => [key, convert(value, outline)]),
  );
}

function keysOf(operation: Operation): Key[] {
  return Object.entries<z.core.$ZodType>(inputSchemaOf(operation).shape).map(([key, schema]) => {
    const outline = outlineOf(schema);
    const { role } = outline.item ?? outline;
    const placeholder =
      operation.placeholders?.[key] ?? (role && ROLE_PLACEHOLDERS[role]) ?? key.toUpperCase();
    return { key, outline, placeholder, fallback: z.safeParse(schema, undefined).data };
  });
}

function argumentsOf(operation: Operation): Key[] {
  const keys = keysOf(operation);
  return (operation.positional ?? []).flatMap((name) => keys.filter(({ key }) => key === name));
}

function optionsOf(operation: Operation): Key[] {
  return keysOf(operation).filter(({ key }) => !operation.positional?.includes(key));
}

function toOption(key: Key): Option {
  const flag = flagOf(key.key);
  if (key.outline.type === 'boolean') {
    return new Option(key.fallback === true ? flag.replace('--', '--no-') : flag, key.outline.description);
  }
  const option = new Option(
    `${flag} <${key.placeholder}>`,
    helpFor(key) + (isList(key) ? ' May repeat.' : ''),
  );
  if (isList(key)) return option.argParser((value, earlier?: string[]) => [...(earlier ?? []), value]);
  return option.argParser((value, earlier?: string) => {
    if (earlier === undefined || earlier === value) return value;
    throw usageError('invalid-usage', `${flag} takes one value, and was given two.`);
  });
}

/** What is not a number stays text, for the schema to refuse. */
function convert(value: unknown, outline: Outline | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(item, outline?.item));
  const isNumber = outline?.type === 'number' && typeof value === 'string' && /^-?\d*\.?\d+$/.test(value);
  return isNumber ? Number(value) : value;
}

function isList({ outline }: Key): boolean {
  return outline.type === 'array';
}

function usageOf(key: Key): string {
  const words = `${key.placeholder}${isList(key) ? '...' : ''}`;
  return key.outline.isOptional ? `[${words}]` : words;
}

function helpFor({ outline, fallback }: Key): string {
  const { values } = outline.item ?? outline;
  return [
    outline.description,
    values && `One of ${listOf(values, 'or')}.`,
    (typeof fallback === 'string' || typeof fallback === 'number') && `Default: ${fallback}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
