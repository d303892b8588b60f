import type { Rule } from '../rule';

export const limitExceeded: Rule = {
  code: 'limit-exceeded',
  severity: 'error',
  explanation: `
The file is past one of Versona's limits, so it was not read: 8 MiB for Markdown, JSON and YAML; 256 MiB for JSONL
and CSV, and 1 MiB for one of their lines; nesting 100 deep; YAML aliases that expand too far; 50,000 lines, keys and
items of YAML; 100,000 artifact files; or more lines and values than fit in half of Node.js's heap, or in what other
files have left of it. \`NODE_OPTIONS=--max-old-space-size=8192\` enlarges the heap. Split the file, or list it under \`ignore\` in the configuration.`,
};
