/** What `init` and `sync` have in common. */
import type { Draft } from '../../workspace/draft';
import type { Style } from '../style';
import type { HookChange } from './commit-hook';
import type { Note, Setup } from './setup';

export interface SetupResult {
  readonly changes: readonly { readonly file: string; readonly action: 'create' | 'update' | 'remove' }[];
  readonly notes: readonly Note[];
  readonly hook?: HookChange;
}

export function resultOf({ draft, notes }: Setup, hook: HookChange | undefined): SetupResult {
  const changes = draft.paths.map((file) => ({ file, action: actionOn(draft, file) }));
  const distinct = new Map(notes.map((note) => [note.file + note.message, note]));
  return {
    changes: hook ? [...changes, { file: hook.path, action: hook.created ? 'create' : 'update' }] : changes,
    notes: [...distinct.values()],
    hook,
  };
}

export function hasErrors({ notes }: SetupResult): boolean {
  return notes.some(({ severity }) => severity === 'error');
}

export const writesHook = {
  perform({ hook }: SetupResult): Promise<undefined> {
    hook?.write();
    return Promise.resolve(undefined);
  },
  performedFiles: ({ hook }: SetupResult): string[] => (hook ? [hook.path] : []),
};

export function describeSetup({ changes, notes }: SetupResult, style: Style): string[] {
  return [
    ...changes.map(({ file, action }) => `  ${style.dim(action)}  ${file}`),
    ...notes.map(
      ({ file, severity, message }) =>
        `${severity === 'error' ? style.red('error') : 'note'}: ${file}: ${message}`,
    ),
  ];
}

function actionOn(draft: Draft, path: string): SetupResult['changes'][number]['action'] {
  const change = draft.changes.get(path);
  if (change?.kind === 'remove') return 'remove';
  return change && 'before' in change && change.before ? 'update' : 'create';
}
