/**
 * A small workspace in one string. `//- path` starts a file. A line such as `//   ^^^ code` expects a
 * finding under those columns of the line above, and may add `: part of the message`. `//<^^ code` starts
 * at column 0 and counts its first three characters too; `// ! code` expects one anywhere on the line.
 */
import { expect } from 'vitest';
import { catalogue } from '../../server/src/operations';
import { execute } from '../../server/src/operations/execute';
import type { Context } from '../../server/src/operations/operation';
import { PLAIN } from '../../server/src/operations/style';
import { Checker } from '../../server/src/rules/checker';
import type { Finding } from '../../server/src/rules/rule';
import type { Host } from '../../server/src/host/host';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryHost } from './memory-host';

interface Expectation {
  path: string;
  line: number;
  columns?: [number, number];
  code: string;
  message?: string;
}

const MARKER = /^\/\/(?:( *)(\^+)|(<\^*)| !) ([a-z-]+)(?:: (.*))?$/;

export function parseFixture(fixture: string) {
  const lines = fixture.replace(/^\n/, '').trimEnd().split('\n');
  const indent = lines[0]!.search(/\S/);
  const contents = new Map<string, string[]>();
  const expectations: Expectation[] = [];
  let path = '';
  for (const line of lines.map((text) => text.slice(indent))) {
    const marker = MARKER.exec(line);
    if (line.startsWith('//- ')) contents.set((path = line.slice(4)), []);
    else if (!marker) contents.get(path)!.push(line);
    else {
      const [, gap, carets, fromStart, code, message] = marker;
      const start = carets ? 2 + gap!.length : 0;
      const length = carets?.length ?? (fromStart && 2 + fromStart.length);
      const columns = length ? ([start, start + length] as [number, number]) : undefined;
      expectations.push({ path, line: contents.get(path)!.length - 1, columns, code: code!, message });
    }
  }
  const files = Object.fromEntries([...contents].map(([name, text]) => [name, `${text.join('\n')}\n`]));
  return { files, expectations };
}

/** A workspace over any host, with what tests do to it. */
export function openHost<H extends Host>(host: H) {
  const workspace = new Workspace(host, { isLongLived: true });
  const checker = new Checker(workspace);
  const context: Context = {
    workspace,
    checker: async () => checker,
    folder: '',
    readNamedFile: async (name) => {
      const result = host.read(name, Infinity);
      if (result.status !== 'read') throw new Error(`No file ${name} in the fixture.`);
      return result.bytes;
    },
  };
  return {
    host,
    workspace,
    checker,
    context,
    /** Each finding as `path:line code`. */
    findings: async () =>
      (await checker.allFindings()).map((finding) => `${placeOf(finding)} ${finding.code}`),
    /** Each finding as `severity code: the underlined text`. */
    underlined: async () =>
      (await checker.allFindings()).map(
        ({ severity, code, at }) => `${severity} ${code}: ${at.file.slice(at.span)}`,
      ),
    /** Runs an operation as every front end does. */
    run: async (name: string, input: Record<string, unknown> = {}) => {
      const operation = await catalogue.find((listing) => listing.name === name)!.load();
      const outcome = await execute(operation, input, context);
      return { ...outcome, text: outcome.describe(PLAIN) };
    },
  };
}

export function open(fixture: string | Record<string, string | Uint8Array>) {
  return openHost(new MemoryHost(typeof fixture === 'string' ? parseFixture(fixture).files : fixture));
}

/** Asserts that the fixture has exactly the findings that it marks. */
export async function check(fixture: string) {
  const { files, expectations } = parseFixture(fixture);
  const opened = open(files);
  const unmet = [...expectations];
  const unexpected = (await opened.checker.allFindings()).filter((finding) => {
    const index = unmet.findIndex((expectation) => meets(finding, expectation));
    if (index >= 0) unmet.splice(index, 1);
    return index < 0;
  });
  expect({ unexpected: unexpected.map(describeFinding), unmet }).toEqual({ unexpected: [], unmet: [] });
  return opened;
}

function meets({ at, code, message }: Finding, expectation: Expectation) {
  const { start, end } = at.file.range(at.span);
  const { columns } = expectation;
  return (
    at.file.path === expectation.path &&
    start.line === expectation.line &&
    code === expectation.code &&
    message.includes(expectation.message ?? '') &&
    (!columns || (start.character === columns[0] && end.line === start.line && end.character === columns[1]))
  );
}

function placeOf({ at }: Finding) {
  return `${at.file.path}:${at.file.position(at.span.start).line + 1}`;
}

function describeFinding(finding: Finding) {
  return `${placeOf(finding)} ${finding.code} on "${finding.at.file.slice(finding.at.span)}": ${finding.message}`;
}
