import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { ExtensionContext } from 'vscode';
import { putCommandOnPath } from '../../client/src/terminal/command-on-path';
import { version } from '../../package.json';
import { CLI } from '../support/cli';
import { Repository } from '../support/repository';

test('what terminals add to their PATH holds a versona that needs no other node', async () => {
  vi.stubEnv('PATH', process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  const env: Record<string, string> = { PATH: new Repository().root };
  await putCommandOnPath({
    globalStorageUri: { fsPath: new Repository().path('global storage') },
    asAbsolutePath: (file: string) => path.resolve(CLI, '../..', file),
    environmentVariableCollection: { append: (name: string, value: string) => void (env[name] += value) },
  } as unknown as ExtensionContext);
  expect(execFileSync('versona', ['--version'], { env, encoding: 'utf8', shell: true }).trim()).toBe(version);
});
