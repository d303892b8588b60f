import * as z from 'zod';
import { once } from '../../text/once';
import { isTimeZone } from '../../text/time';
import type { ArtifactClass } from '../artifact-class';
import { TOOLS } from '../neighbours/tools';
import { day, workId } from '../schema/roles';
import { readConfig } from './config-file';

export const VERSONA_CONFIG_PATH = 'forge/versona.config.yaml';

const texts = z.array(z.string());

export const versonaConfigSchema = once(() =>
  z.looseObject({
    work_units: z
      .looseObject({
        prefixes: texts.optional().describe("The prefixes of the team's tracker keys: PAY for PAY-12."),
        links: z
          .record(z.string(), z.string())
          .optional()
          .describe('For each prefix, a URL in which {id} is the key.'),
        exempt_git_messages: z
          .boolean()
          .optional()
          .describe("Whether git's own merge, revert and fixup messages need no reference. True by default."),
      })
      .optional(),
    contributors: z
      .looseObject({
        aliases: z
          .record(z.string(), texts)
          .optional()
          .describe("For each contributor's address, their other ones."),
        bots: texts.optional().describe('Addresses of bots, besides any name or address with [bot] in it.'),
      })
      .optional(),
    scopes: z
      .record(z.string(), texts)
      .optional()
      .describe('For each scope, the path prefixes that belong to it.'),
    cadence: z
      .looseObject({
        start: day.optional().describe('The first day of iteration F1.'),
        timezone: z
          .string()
          .refine(isTimeZone, 'must be a time zone, such as UTC or Europe/Oslo')
          .optional()
          .describe('The time zone in which days begin and end.'),
      })
      .optional(),
    gate: z
      .looseObject({
        threshold: z
          .number()
          .gt(0)
          .max(1)
          .optional()
          .describe('The score that evidence must reach. 0.7 by default.'),
        exempt: z
          .array(workId)
          .optional()
          .describe('Work from before the team kept evidence. It and all below it get no warning.'),
      })
      .optional(),
    rules: z
      .record(z.string(), z.enum(['error', 'warning', 'info', 'off']))
      .optional()
      .describe('For each rule code, the severity to use in place of its default.'),
    neighbours: z
      .looseObject(
        Object.fromEntries(
          TOOLS.map((tool) => [
            tool,
            z.boolean().optional().describe(`Whether ${tool}'s files are read. True by default.`),
          ]),
        ),
      )
      .optional()
      .describe('The other planning tools whose files are read.'),
    ignore: texts.optional().describe('Globs of files that are neither read nor checked.'),
    profile: z.enum(['markdown-canonical']).optional().describe('An optional, stricter set of rules.'),
  }),
);

export type VersonaConfig = z.output<ReturnType<typeof versonaConfigSchema>>;

export const versonaConfig: ArtifactClass = {
  name: 'versona-config',
  homes: () => [{ path: VERSONA_CONFIG_PATH }],
  schema: versonaConfigSchema,
  holdsPlan: true,
  read: (reader) => readConfig(reader, versonaConfigSchema()),
};
