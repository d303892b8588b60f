import * as z from 'zod';
import type { Key } from '../../text/field';
import { type Role, roleOf } from './roles';

/** A zod schema as plain data: the one place that knows zod's classes, for all who walk a schema. */
export interface Outline {
  readonly type: 'string' | 'number' | 'boolean' | 'array' | 'object' | 'any';
  readonly isOptional: boolean;
  readonly description?: string;
  readonly role?: Role;
  /** The only values allowed. */
  readonly values?: readonly string[];
  /** Usual values, where others are allowed too. Given by `.meta({ examples })`. */
  readonly suggestions?: readonly string[];
  /** The items of an array, or the values of an object with free keys. */
  readonly item?: Outline;
  readonly properties?: ReadonlyMap<string, Outline>;
}

const outlines = new WeakMap<z.core.$ZodType, Outline>();

export function outlineOf(schema: z.core.$ZodType): Outline {
  let outline = outlines.get(schema);
  if (!outline) {
    const { description, examples } = z.globalRegistry.get(schema) ?? {};
    const shape = shapeOf(schema);
    outline = {
      ...shape,
      description: description ?? shape.description,
      suggestions: Array.isArray(examples) ? examples.map(String) : shape.suggestions,
      role: roleOf(schema) ?? shape.role,
    };
    outlines.set(schema, outline);
  }
  return outline;
}

export function childOutline(outline: Outline | undefined, key: Key): Outline | undefined {
  return (typeof key === 'string' ? outline?.properties?.get(key) : undefined) ?? outline?.item;
}

export function outlineAt(outline: Outline, path: readonly Key[]): Outline | undefined {
  return path.reduce<Outline | undefined>(childOutline, outline);
}

function shapeOf(schema: z.core.$ZodType): Outline {
  const isOptional = false;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return { ...outlineOf(schema.unwrap()), isOptional: true };
  }
  if (schema instanceof z.ZodNullable) return outlineOf(schema.unwrap());
  if (schema instanceof z.ZodPipe) return outlineOf(schema.in);
  if (schema instanceof z.ZodString) return { type: 'string', isOptional };
  if (schema instanceof z.ZodNumber) return { type: 'number', isOptional };
  if (schema instanceof z.ZodBoolean) return { type: 'boolean', isOptional };
  if (schema instanceof z.ZodEnum) return { type: 'string', isOptional, values: schema.options.map(String) };
  if (schema instanceof z.ZodLiteral)
    return { type: 'string', isOptional, values: [...schema.values].map(String) };
  if (schema instanceof z.ZodArray) return { type: 'array', isOptional, item: outlineOf(schema.element) };
  if (schema instanceof z.ZodRecord) return { type: 'object', isOptional, item: outlineOf(schema.valueType) };
  if (schema instanceof z.ZodUnion) return schema.options.map(outlineOf).reduce(merge);
  if (schema instanceof z.ZodObject) {
    const properties = Object.entries<z.core.$ZodType>(schema.shape);
    return {
      type: 'object',
      isOptional,
      properties: new Map(properties.map(([key, value]) => [key, outlineOf(value)])),
    };
  }
  return { type: 'any', isOptional };
}

/** What either of two alternatives may hold. */
function merge(a: Outline, b: Outline): Outline {
  if (a.type !== b.type) return { type: 'any', isOptional: a.isOptional || b.isOptional };
  const properties = new Map(a.properties);
  for (const [key, property] of b.properties ?? []) {
    const known = properties.get(key);
    properties.set(key, known ? merge(known, property) : property);
  }
  return {
    ...a,
    values: a.values && b.values && [...new Set([...a.values, ...b.values])],
    properties: a.properties && properties,
  };
}
