import { VERSONA_CONFIG_PATH } from '../../artifacts/config/versona-config';
import { artifactFiles } from '../../artifacts/read-artifact';
import { ignoreProblems } from '../../text/problem';
import type { TextFile } from '../../text/text-file';
import { parseYaml } from '../../text/yaml';
import type { Workspace } from '../../workspace/workspace';
import { type Check, type Fault, on } from '../rule';

/** A check of each artifact that runs only under the markdown-canonical profile. */
export function underProfile(run: (file: TextFile, workspace: Workspace) => readonly Fault[]): Check {
  return on(artifactFiles, ({ file }, workspace) =>
    workspace.settings.versona.profile === 'markdown-canonical' ? run(file, workspace) : undefined,
  );
}

/** For files that are never indexed: their messages are shown where the configuration chooses the profile. */
export function atProfileSetting(messages: (workspace: Workspace) => readonly string[]): Check {
  return underProfile((file, workspace) => {
    if (file.path !== VERSONA_CONFIG_PATH) return [];
    const at = parseYaml(file, ignoreProblems).root.get('profile');
    return messages(workspace).map((message) => ({ at, message }));
  });
}
