import * as z from 'zod';
import type { Field } from '../../text/field';
import { nearest } from '../../text/nearest';
import type { Problem, Report } from '../../text/problem';
import type { Located } from '../../text/text-file';
import { excerpt, listOf, quoted } from '../../text/wording';
import { type Outline, outlineAt, outlineOf } from './outline';
import { relax } from './relax';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

/** Compiling a schema costs about as much as checking this many values without. */
const USES_BEFORE_COMPILING = 20;
/** Otherwise zod compiles a parser of its own for each object at its first use. */
const INTERPRETED = { jitless: true };
const uses = new WeakMap<z.ZodType, { count: number; checker: z.ZodType }>();

/** Reports each way in which `root` departs from the schema, on the value at fault. */
export function validate(root: Field, schema: z.ZodType, report: Report): void {
  if (!z.validate(checkerOf(schema), root.value, INTERPRETED)) readValid(root, schema, report);
}

function checkerOf(schema: z.ZodType): z.ZodType {
  let use = uses.get(schema);
  if (!use) uses.set(schema, (use = { count: 0, checker: schema }));
  if (++use.count === USES_BEFORE_COMPILING) use.checker = z.compile(schema);
  return use.checker;
}

/** As `validate`, and gives the value as the schema reads it, if it is sound. */
export function readValid<T>(root: Field, schema: z.ZodType<T>, report: Report): T | undefined {
  const outline = outlineOf(schema);
  const result = schema.safeParse(
    root.source.syntax === 'yaml' ? relax(root, outline, report) : root.value,
    INTERPRETED,
  );
  for (const issue of result.error?.issues ?? []) {
    const path = issue.path.filter((key) => typeof key !== 'symbol');
    report(toProblem(issue, root.descend(path), outlineAt(outline, path)));
  }
  return result.data;
}

function toProblem(issue: z.core.$ZodIssue, field: Field, outline: Outline | undefined): Problem {
  const name = describePlace(field);
  if (field.value === undefined && field.parent) {
    const meaning = outline?.description ? `: ${lowerFirst(outline.description)}` : '.';
    return {
      code: 'missing-field',
      at: placeOfMissing(field),
      field,
      message: `${name} is missing. Add it${meaning}`,
    };
  }
  const replacement = outline?.values && field.text ? nearest(field.text, outline.values) : undefined;
  const fault = replacement
    ? `cannot be ${describeValue(field.value)}. Did you mean ${replacement}?`
    : describeFault(issue, field, outline);
  return { code: 'invalid-value', at: field, message: `${name} ${fault}`, replacement };
}

/** The opening fence of front matter, as its first key has nothing to do with the fault. Else the start of the object. */
function placeOfMissing(field: Field): Located {
  const { syntax, region, file } = field.source;
  return syntax === 'yaml' && region.start > 0 && field.path.length === 1 ? file.top : field;
}

function describeFault(issue: z.core.$ZodIssue, field: Field, outline: Outline | undefined): string {
  const found = describeValue(field.value);
  if (outline?.values) return `cannot be ${found}. Use ${listOf(outline.values, 'or')}.`;
  if (issue.code === 'invalid_type') {
    const example = issue.expected === 'array' && field.text ? ` Write [${found}].` : '';
    return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${found}.${example}`;
  }
  if (issue.code === 'too_small' && issue.origin === 'number')
    return `must be at least ${issue.minimum}, not ${found}.`;
  if (issue.code === 'too_big' && issue.origin === 'number')
    return `must be at most ${issue.maximum}, not ${found}.`;
  if (issue.code === 'custom') return `${issue.message}, not ${found}.`;
  return `cannot be ${found}: ${lowerFirst(issue.message)}.`;
}

function describePlace(field: Field): string {
  const steps = field.path.map((key, index) =>
    typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key,
  );
  return excerpt(steps.join('')) || 'This';
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return value === '' ? 'empty' : quoted(value, 50);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null) return 'null';
  if (value === undefined) return 'empty';
  return Array.isArray(value) ? 'a list' : 'a set of keys and values';
}

function lowerFirst(sentence: string): string {
  return sentence.charAt(0).toLowerCase() + sentence.slice(1);
}
