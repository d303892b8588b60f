import type { Rule } from '../rule';

export const unreadableFile: Rule = {
  code: 'unreadable-file',
  severity: 'error',
  explanation: `
The file has an artifact's name and place, but is binary or cannot be opened. Save it as text, or correct its
permissions.`,
};
