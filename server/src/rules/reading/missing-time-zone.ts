import { changeTo } from '../change-to';
import type { Rule } from '../rule';

export const missingTimeZone: Rule = {
  code: 'missing-time-zone',
  severity: 'warning',
  explanation: `
A time without a zone is a different moment on each machine. Versona reads it as UTC. End it with Z, or with an
offset such as +02:00.`,
  fixesFor: ({ at, replacement }) => changeTo(at, replacement),
};
