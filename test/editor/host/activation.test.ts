import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, test } from '../support/host-runner';

test('starts by itself in a Forge repository', async () => {
  await eventually(() => assert.equal(vscode.extensions.getExtension('versona.versona')?.isActive, true));
});
