/** Two tools have a file that says where their others are. Like settings, it decides what is read. */
import { childOf, nameOf, toRepoPath } from '../../host/repo-path';
import { parseJson } from '../../text/json';
import { decodeDestination, findDestinations } from '../../text/links';
import { ignoreProblems } from '../../text/problem';
import type { TextFile } from '../../text/text-file';
import type { PathReference } from '../references';

export const CODE_FORGE_CONFIG = '.code-forge.json';
export const CONTEXT_MAP = 'CONTEXT-MAP.md';
export const CONTEXT_FILE = 'CONTEXT.md';
export const SIGNPOSTS: readonly string[] = [CODE_FORGE_CONFIG, CONTEXT_MAP];

export interface NeighbourPlaces {
  /** The folder to which code-forge's plans were moved. */
  readonly codeForgePlans?: string;
  /** The glossaries that the context map links to. */
  readonly contexts: readonly string[];
}

export function readPlaces(fileAt: (path: string) => TextFile | undefined): NeighbourPlaces {
  const [config, map] = SIGNPOSTS.map(fileAt);
  return {
    codeForgePlans: config && plansFolder(config),
    contexts: map ? contextsIn(map).map(({ target }) => target) : [],
  };
}

export function contextsIn(file: TextFile): PathReference[] {
  return findDestinations(file, 0).flatMap(({ span }) => {
    const written = decodeDestination(file.slice(span));
    const target = written.includes('://') ? undefined : toRepoPath(written);
    return target && nameOf(target) === CONTEXT_FILE ? { target, at: { file, span }, bases: [''] } : [];
  });
}

function plansFolder(config: TextFile): string | undefined {
  const directories = parseJson(config, ignoreProblems).root.get('directories');
  const output = directories.get('output').text ?? 'planning';
  const folder = toRepoPath(childOf(directories.get('base').text ?? '', output));
  return folder === '' ? undefined : folder;
}
