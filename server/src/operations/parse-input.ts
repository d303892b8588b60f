/** Checks what a front end hands to an operation, and says in the user's terms what is wrong with it. */
import * as z from 'zod';
import { outlineOf } from '../artifacts/schema/outline';
import { usageError } from '../host/errors';
import { nearest } from '../text/nearest';
import { excerpt, listOf } from '../text/wording';
import type { Operation } from './operation';

/** Gives a key of the input the name by which the user knows it, such as a flag. */
export type KeyNamer = (key: string) => string;

const dryRun = z.boolean().optional().describe('List the files that would change, and change none.');

/** The whole input of an operation: a command's also has `dry_run`. */
export function inputSchemaOf(operation: Operation): z.ZodObject {
  return 'plan' in operation ? operation.input.extend({ dry_run: dryRun }) : operation.input;
}

export function parseInput(
  schema: z.ZodObject,
  rawInput: unknown,
  nameOf: KeyNamer = (key) => key,
): Record<string, unknown> {
  const parsed = schema.strict().safeParse(rawInput ?? {}, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw usageError(
    'invalid-input',
    parsed.error.issues.map((issue) => describeIssue(issue, schema, nameOf)).join(' '),
  );
}

function describeIssue(issue: z.core.$ZodIssue, schema: z.ZodObject, nameOf: KeyNamer): string {
  const { properties } = outlineOf(schema);
  if (issue.code === 'unrecognized_keys') {
    return `Unknown input ${listOf(issue.keys, 'and')}. Use ${listOf([...(properties?.keys() ?? [])], 'or') || 'none'}.`;
  }
  if (issue.path.length === 0) return `The input is wrong: ${issue.message}.`;
  const outline = properties?.get(String(issue.path[0]));
  const key = nameOf(String(issue.path[0]));
  if (issue.input === undefined) {
    const values = outline?.values ? `Use ${listOf(outline.values, 'or')}.` : undefined;
    return `${key} is needed. ${values ?? outline?.description ?? ''}`.trim();
  }
  if (issue.code === 'invalid_type' && issue.expected === 'number')
    return `${key} must be a number, not ${excerpt(JSON.stringify(issue.input))}.`;
  if (issue.code === 'invalid_type' && issue.expected === 'array')
    return `${key} takes a list, as in [${excerpt(JSON.stringify(issue.input))}].`;
  if (issue.code === 'invalid_type' && issue.expected === 'boolean')
    return `${key} must be true or false, not ${excerpt(JSON.stringify(issue.input))}.`;
  if (issue.code === 'invalid_type' && issue.expected === 'string')
    return `${key} takes text, not ${excerpt(JSON.stringify(issue.input))}.`;
  if (issue.code === 'invalid_value') {
    const values = issue.values.map(String);
    const typed = typeof issue.input === 'string' ? issue.input : JSON.stringify(issue.input);
    const guess = nearest(typed, values);
    return `${key} cannot be "${excerpt(typed)}". ${guess ? `Did you mean ${guess}?` : `Use ${listOf(values, 'or')}.`}`;
  }
  return issue.code === 'custom' ? `${key} ${issue.message}.` : `${key}: ${issue.message}.`;
}
