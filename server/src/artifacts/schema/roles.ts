/**
 * Building blocks for artifact schemas and operation inputs. A role says what a string names, which is
 * all that references, completion and the editor's questions need to know.
 */
import * as z from 'zod';
import { isDateTime, isDay } from '../../text/time';

export type Role = 'work' | 'session' | 'session-folder' | 'request' | 'control' | 'path' | 'time' | 'day';

const roles = z.registry<{ role: Role }>();

export function roleOf(schema: z.core.$ZodType): Role | undefined {
  return roles.get(schema)?.role;
}

function withRole(role: Role, schema: z.ZodString = z.string()): z.ZodString {
  return schema.register(roles, { role });
}

export const workId = withRole('work');
export const sessionId = withRole('session');
export const sessionFolder = withRole('session-folder');
export const requestId = withRole('request');
export const controlId = withRole('control');
export const repoPath = withRole('path');

export const dateTime = withRole(
  'time',
  z
    .string()
    .refine(isDateTime, 'must be a real date and time with a zone, such as 2026-04-11T09:30:00Z')
    .meta({ format: 'date-time' }),
);

export const day = withRole(
  'day',
  z.string().refine(isDay, 'must be a real date, such as 2026-04-11').meta({ format: 'date' }),
);
