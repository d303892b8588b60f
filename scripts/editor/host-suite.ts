import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { PROJECT } from '../project';
import { chooseHostEditor } from './host-editors';
import type { HostResult, HostRun } from './host-protocol';

const TESTS = path.join(PROJECT, 'test/editor/host');

/** Runs test/editor/host in a real extension host, on a fresh repository made from test/fixtures/host-workspace. */
export async function runHostSuite(filter: string): Promise<HostResult[]> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'versona-host-')));
  const workspace = path.join(scratch, 'workspace');
  const resultsFile = path.join(scratch, 'results.jsonl');
  // The editor gives `require('vscode')` an extension's identity by the folder that the caller is in.
  const suite = path.join(PROJECT, '.vscode-test/suite.js');
  const breakdowns: HostResult[] = [];
  fs.writeFileSync(resultsFile, '');
  try {
    makeWorkspace(workspace);
    await bundleSuite(suite, { filter, resultsFile });
    const runInEditor = await chooseHostEditor();
    await runInEditor({ suite, workspace, scratch });
  } catch (error) {
    breakdowns.push({ name: 'the suite runs to its end', outcome: 'failed', error: String(error) });
  }
  const lines = fs.readFileSync(resultsFile, 'utf8').split('\n').filter(Boolean);
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return [...lines.map((line) => JSON.parse(line) as HostResult), ...breakdowns];
}

function makeWorkspace(folder: string): void {
  const seed = path.join(PROJECT, 'test/fixtures/host-workspace');
  fs.cpSync(seed, folder, { recursive: true });
  execFileSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd: folder });
}

async function bundleSuite(outfile: string, run: HostRun): Promise<void> {
  const files = fs.readdirSync(TESTS).filter((name) => name.endsWith('.test.ts'));
  const loaders = files.sort().map((name) => `'${name}': () => require('./${name}')`);
  const contents = `
    import { runTests } from '../support/host-runner';
    export const run = () => runTests({ ${loaders.join(', ')} }, ${JSON.stringify(run)});`;
  await build({
    stdin: { contents, resolveDir: TESTS },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    mainFields: ['module', 'main'],
    external: ['vscode'],
    logLevel: 'silent',
  });
}
