import { type CommitHook, findCommitHook } from '../../host/commit-hook';
import { applyEdits, withLineEnds } from '../../text/edit';
import { findManagedBlock, renderManagedBlock, setManagedBlock } from '../../text/managed-block';
import { TextFile } from '../../text/text-file';
import { hookScript, rootsIn } from './hook-script';
import type { Setup } from './setup';

export interface HookChange {
  readonly path: string;
  readonly created: boolean;
  write(): void;
}

const BLOCK = 'commit-msg';
const SHEBANG = '#!/bin/sh\n';
const SHELL_SHEBANG = /^#![^\n]*[/ ](?:ba|da|a|k|z)?sh\b[^\n]*(?:\n|$)/;
/** Husky before version 9 has each hook begin by running itself again. */
const HUSKY_PREAMBLE = /^\. .*husky\.sh"?\r?\n/m;
const BY_HAND = 'versona check-commit --strict "$1"';

export async function planCommitHook(
  setup: Setup,
  mode: 'install' | 'refresh',
): Promise<HookChange | undefined> {
  const hook = await findCommitHook(setup.workspace.host);
  if (!hook) {
    const message = `The commit hook needs git. ${setup.workspace.host.whyNoGit()} Then run versona init --hooks.`;
    if (mode === 'install') setup.note('error', '.git', 'no-git', message);
    return undefined;
  }
  const { path, existing } = hook;
  const file = new TextFile(path, existing?.text ?? '');
  const block = findManagedBlock(file, BLOCK);
  // A repository has one hook, however many Forge roots it holds.
  const roots = 'content' in block ? rootsIn(block.content) : [];
  const own = Buffer.from(hook.prefix).toString('latin1');
  const content = hookScript(mode === 'install' ? [...roots, own] : roots);
  if (block.state !== 'absent') {
    const edits = setManagedBlock(file, BLOCK, content, 'hash');
    if (!edits) setup.noteDamage(file, BLOCK);
    return edits?.length ? change(hook, applyEdits(file.text, edits)) : undefined;
  }
  return mode === 'install'
    ? install(setup, hook, file, renderManagedBlock(BLOCK, content, 'hash'))
    : undefined;
}

function install(
  setup: Setup,
  hook: CommitHook,
  { text, eol }: TextFile,
  block: string,
): HookChange | undefined {
  const { path, existing, husky } = hook;
  if (hook.isShared) {
    const message = `Git takes its hooks from outside this repository (core.hooksPath), where others may share them, so none was written. Add this line to that hook yourself: ${BY_HAND}`;
    setup.note('error', path, 'shared-hooks', message);
    return undefined;
  }
  if (existing && !existing.isExecutable && !husky) {
    const message =
      'This hook is not executable, so git skips it. Make it executable or delete it, and run versona init --hooks again.';
    setup.note('error', path, 'disabled-hook', message);
    return undefined;
  }
  if (husky === 'inactive')
    setup.note(
      'info',
      path,
      'husky-inactive',
      'The hook runs once husky is installed, usually by npm install.',
    );
  if (!existing) return change(hook, `${SHEBANG}${block}\n`);

  // Git runs a script that names no interpreter with sh, and husky runs them all with it.
  const isShell =
    husky !== undefined || SHELL_SHEBANG.test(text) || !(text.startsWith('#!') || text.includes('\0'));
  if (existing.text !== undefined && isShell) {
    // At the top, as the rest may end in `exit` or `exec`.
    const opening = HUSKY_PREAMBLE.exec(text) ?? /^#![^\n]*\n?/.exec(text);
    const split = opening ? opening.index + opening[0].length : 0;
    const added = `${split > 0 && text[split - 1] !== '\n' ? '\n' : ''}${block}\n`;
    return change(hook, text.slice(0, split) + withLineEnds(added, eol) + text.slice(split));
  }
  setup.note(
    'info',
    path,
    'chained-hook',
    `The hook that was here is kept as ${existing.keptAs}, and runs after Versona's check.`,
  );
  return change(hook, `${SHEBANG}${block}\nexec "$(dirname "$0")/${existing.keptAs}" "$@"\n`, true);
}

function change(hook: CommitHook, text: string, keepsExisting = false): HookChange {
  return { path: hook.path, created: !hook.existing, write: () => hook.write(text, { keepsExisting }) };
}
