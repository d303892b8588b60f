import type * as z from 'zod';
import { childOf, parentOf, toRepoPath } from '../../host/repo-path';
import { ignoreProblems } from '../../text/problem';
import type { TextFile } from '../../text/text-file';
import { parseYaml } from '../../text/yaml';
import { type NeighbourPlaces, readPlaces, SIGNPOSTS } from '../neighbours/places';
import { readValid } from '../schema/validate';
import { FORGE_CONFIG_PATH, type ForgeConfig, forgeConfigSchema } from './forge-config';
import { VERSONA_CONFIG_PATH, type VersonaConfig, versonaConfigSchema } from './versona-config';

/** Both configuration files, with defaults in place of whatever is missing or wrong. */
export interface Settings {
  readonly forge: ForgeConfig;
  readonly versona: VersonaConfig;
  readonly neighbours: NeighbourPlaces;
  readonly paths: {
    readonly charge: string;
    readonly chargeArchive: string;
    readonly emberLogs: string;
    readonly journal: string;
    readonly releases: string;
  };
}

export const SETTINGS_PATHS: readonly string[] = [FORGE_CONFIG_PATH, VERSONA_CONFIG_PATH];
/** Every file that decides what is read. */
export const SETUP_PATHS: readonly string[] = [...SETTINGS_PATHS, ...SIGNPOSTS];

export function readSettings(fileAt: (path: string) => TextFile | undefined): Settings {
  const forge: ForgeConfig = soundSections(fileAt(FORGE_CONFIG_PATH), forgeConfigSchema);
  const versona: VersonaConfig = soundSections(fileAt(VERSONA_CONFIG_PATH), versonaConfigSchema);
  const pathOr = (configured: string | undefined, standard: string): string =>
    toRepoPath(configured ?? standard) ?? standard;
  const charge = pathOr(forge.paths?.charge, 'forge/charge.md');
  const paths = {
    charge,
    chargeArchive: childOf(parentOf(charge), 'charge-archive'),
    emberLogs: pathOr(forge.paths?.ember_logs, 'ember-logs'),
    journal: pathOr(forge.paths?.journal, 'forge/journal'),
    releases: pathOr(forge.paths?.releases, 'forge/releases'),
  };
  return { forge, versona, paths, neighbours: readPlaces(fileAt) };
}

/** Each top-level section stands or falls alone. Its faults are reported where the file is read as an artifact. */
function soundSections(
  file: TextFile | undefined,
  schema: () => z.ZodObject<Record<string, z.ZodType>>,
): Record<string, unknown> {
  if (!file) return {};
  const { root } = parseYaml(file, ignoreProblems);
  const sections = Object.entries(schema().shape).map(
    ([key, section]) => [key, readValid(root.get(key), section, ignoreProblems)] as const,
  );
  return Object.fromEntries(sections);
}
