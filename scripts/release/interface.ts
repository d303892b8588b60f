/** Everything that scripts, agents and key bindings may rely on, one name a line. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { contributes } from '../../package.json';
import { outlineOf } from '../../server/src/artifacts/schema/outline';
import { declareInput } from '../../server/src/cli/options';
import { toolsOf } from '../../server/src/mcp/tools';
import { catalogue } from '../../server/src/operations';
import type { Listing } from '../../server/src/operations/operation';
import { rules } from '../../server/src/rules';
import { isRecord } from '../../server/src/text/field';
import { CLI, PROJECT } from '../project';
import type { Sandbox } from './sandbox';

export const SNAPSHOT = path.join(PROJECT, 'test/fixtures/interface.txt');

/** They speak a protocol, and so are no operations. */
const SERVERS = ['lsp', 'mcp', 'hook stop'];

export function recordedInterface(): string[] {
  return fs.readFileSync(SNAPSHOT, 'utf8').split('\n').filter(Boolean);
}

/** `sandbox` has been through the whole journey. */
export async function currentInterface(sandbox: Sandbox): Promise<string[]> {
  const tools = await toolsOf(catalogue, true);
  const configuration: unknown = JSON.parse(fs.readFileSync('schemas/versona-config.schema.json', 'utf8'));
  const names = [
    ...(await Promise.all(catalogue.map(usageOf))).flat(),
    ...SERVERS.flatMap(usageInHelp),
    ...jsonFields(sandbox),
    ...tools.flatMap(({ name, input }) => [
      `tool ${name}`,
      ...Object.keys(input.shape).map((key) => `tool ${name}: ${key}`),
    ]),
    ...contributes.commands.map(({ command }) => `editor command ${command}`),
    ...Object.values(contributes.views).flatMap((views) => views.map(({ id }) => `editor view ${id}`)),
    ...Object.keys(contributes.configuration.properties).map((key) => `editor setting ${key}`),
    ...settingsIn(configuration).map((key) => `setting ${key}`),
    ...rules.map(({ code }) => `rule ${code}`),
  ];
  return [...new Set(names)].sort();
}

async function usageOf(listing: Listing): Promise<string[]> {
  const operation = await listing.load();
  const command = new Command();
  declareInput(command, operation);
  const parts = [
    ...(operation.positional ?? []).map((key, index) => `argument ${index + 1} is ${key}`),
    ...command.options.map(({ long = '' }) => long),
    ...[...(outlineOf(operation.input).properties ?? [])].flatMap(([key, outline]) =>
      ((outline.item ?? outline).values ?? []).map((value) => `${key} may be ${value}`),
    ),
  ];
  return [`command ${listing.name}`, ...parts.map((part) => `command ${listing.name}: ${part}`)];
}

function usageInHelp(name: string): string[] {
  const help = execFileSync(process.execPath, [CLI, ...name.split(' '), '--help'], { encoding: 'utf8' });
  const usage = /^Usage: versona (.*) \[options\]/.exec(help)?.[1] ?? '';
  return [`command ${usage}`, ...(help.match(/--[a-z-]+/g) ?? []).map((flag) => `command ${usage}: ${flag}`)];
}

/** No declaration describes a result, so the fields are those of real answers. */
function jsonFields(sandbox: Sandbox): string[] {
  return sandbox.answers.flatMap(({ line, answer }) =>
    fieldsOf(answer, '').map((field) => `json ${'error' in answer ? 'failure' : commandIn(line)}: ${field}`),
  );
}

function commandIn(line: string): string {
  const name = catalogue.find((listing) => `${line} `.startsWith(`${listing.name} `))?.name ?? line;
  return name === 'list' || name === 'report' ? line : name;
}

function fieldsOf(value: unknown, prefix: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${prefix}[]`));
  return Object.entries(isRecord(value) ? value : {}).flatMap(([key, inner]) => {
    // Any other key is data, such as an id.
    const field = `${prefix}${prefix && '.'}${/^[a-z_][a-z\d_]*$/.test(key) ? key : '*'}`;
    return [field, ...fieldsOf(inner, field)];
  });
}

function settingsIn(schema: unknown): string[] {
  const properties = isRecord(schema) && isRecord(schema.properties) ? schema.properties : {};
  return Object.entries(properties).flatMap(([key, inner]) => [
    key,
    ...settingsIn(inner).map((below) => `${key}.${below}`),
  ]);
}
