/** Installs Versona in each of the ways that it ships, outside the checkout, and does the main job from there. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import JSZip from 'jszip';
import { version } from '../package.json';
import { npm } from './editor/cache';
import { LICENCES } from './licences';
import { PROJECT, runScript, VSIX } from './project';
import { doTheMainJob } from './release/journey';
import { inTemporaryFolder, Sandbox } from './release/sandbox';

const MAX_VSIX_BYTES = 3_000_000;

/** Each gives the folder that Versona was installed in. */
const INSTALLS: Record<string, (folder: string) => string | Promise<string>> = {
  async VSIX(folder) {
    assert.ok(runScript('build') && runScript('package'), 'It could not be made.');
    const bytes = fs.readFileSync(VSIX);
    assert.ok(bytes.length < MAX_VSIX_BYTES, `It has ${bytes.length} bytes, and may have ${MAX_VSIX_BYTES}.`);
    for (const entry of (await JSZip.loadAsync(bytes)).filter((_name, { dir }) => !dir)) {
      const file = path.join(folder, entry.name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, await entry.async('nodebuffer'));
    }
    return path.join(folder, 'extension');
  },

  tarball(folder) {
    const tarball = npm(PROJECT, 'pack', '--pack-destination', folder).split('\n').at(-1) ?? '';
    return install(folder, `./${tarball}`, '--offline');
  },

  'git URL of HEAD'(folder) {
    const head = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
    return install(folder, `git+${pathToFileURL(PROJECT).href}#${head}`, '--prefer-offline');
  },
};

function install(folder: string, ...args: string[]): string {
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "scripts": { "which": "versona --version" } }\n');
  npm(folder, 'install', ...args);
  assert.equal(npm(folder, 'run', 'which').split('\n').at(-1), version);
  const packages = fs.readdirSync(path.join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['versona'], 'It brought other packages along.');
  return path.join(folder, 'node_modules/versona');
}

/** Gives the number of commands run. */
async function tryOut(installed: string, root: string): Promise<number> {
  assert.ok(fs.existsSync(path.join(installed, LICENCES)), `${LICENCES} is missing.`);
  const cli = path.join(installed, 'dist/cli.js');
  const sandbox = new Sandbox(root, cli);
  doTheMainJob(sandbox);
  const agent = new Client({ name: 'check-release', version });
  await agent.connect(new StdioClientTransport({ command: process.execPath, args: [cli, 'mcp'], cwd: root }));
  const { isError } = await agent.callTool({ name: 'status' }).finally(() => agent.close());
  assert.ok(!isError, 'The MCP server refused a call.');
  return sandbox.answers.length;
}

async function main(): Promise<void> {
  for (const [name, installInto] of Object.entries(INSTALLS)) {
    try {
      const commands = await inTemporaryFolder(async (folder) =>
        tryOut(await installInto(folder), path.join(folder, 'work')),
      );
      console.log(`ok      ${name}: ${commands} commands and an MCP call`);
    } catch (error) {
      console.error(`FAILED  ${name}: ${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = 1;
    }
  }
}

void main();
