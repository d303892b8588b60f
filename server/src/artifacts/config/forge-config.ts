import * as z from 'zod';
import { toRepoPath } from '../../host/repo-path';
import { once } from '../../text/once';
import type { ArtifactClass } from '../artifact-class';
import { readConfig } from './config-file';

export const FORGE_CONFIG_PATH = 'forge/forge.config.yaml';

const pathInRepository = z
  .string()
  .refine((path) => Boolean(toRepoPath(path)), 'must be a path inside the repository');
const switches = z.record(z.string(), z.boolean().nullable());

export const forgeConfigSchema = once(() =>
  z.looseObject({
    team: z
      .looseObject({
        iteration_weeks: z.number().min(0.1).optional().describe('The length of an iteration, in weeks.'),
      })
      .optional(),
    versona: z
      .looseObject({
        families: switches.optional().describe('The discipline families that the team uses.'),
        cross_cutting: switches.optional().describe('Disciplines that belong to no family.'),
        product_disciplines: switches.optional().describe('Disciplines of the product family.'),
        engineering_disciplines: switches.optional().describe('Disciplines of the engineering family.'),
      })
      .optional(),
    assay_gate: z
      .record(z.string(), z.array(z.string()).optional())
      .optional()
      .describe('Evidence types needed for release: core for all work, and a list for each type of work.'),
    paths: z
      .looseObject({
        charge: pathInRepository.optional().describe("The file that holds today's Charge."),
        ember_logs: pathInRepository.optional().describe('The folder of the Ember Log.'),
        journal: pathInRepository.optional().describe('The folder of the day journal.'),
        releases: pathInRepository.optional().describe('The folder of the Assay Gate records.'),
      })
      .optional(),
  }),
);

export type ForgeConfig = z.output<ReturnType<typeof forgeConfigSchema>>;

export const forgeConfig: ArtifactClass = {
  name: 'forge-config',
  homes: () => [{ path: FORGE_CONFIG_PATH }],
  schema: forgeConfigSchema,
  holdsPlan: true,
  read: (reader) => readConfig(reader, forgeConfigSchema()),
};
