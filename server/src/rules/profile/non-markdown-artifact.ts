import { DATA_DOCUMENT, recordFolders } from '../../artifacts/audit/data-document';
import { traceability, wbsCsv } from '../../artifacts/plan/csv-plan';
import { excerpt } from '../../text/wording';
import type { Rule } from '../rule';
import { atProfileSetting, underProfile } from './profile';

const DATA_CLASSES = [wbsCsv.name, traceability.name, DATA_DOCUMENT];
const SPREADSHEET = /^(?!(?:.*\/)?(?:imports|raw)\/).*\.(?:xlsx?|xlsm|ods)$/i;
const ADVICE =
  'The markdown-canonical profile keeps such records in Markdown. Rewrite it as a table or a list.';

export const nonMarkdownArtifact: Rule = {
  code: 'non-markdown-artifact',
  severity: 'warning',
  explanation: `
Only with \`profile: markdown-canonical\`. A CSV, spreadsheet or JSON file lies among the requirements, ADRs, defects,
journals, Ember Logs or release records. Say the same in Markdown, such as \`docs/requirements/TRACEABILITY.md\`.
Manifests, handoffs, ledgers, diagrams, schemas, examples, evidence and raw imports are not canonical artifacts, and
are left alone. A spreadsheet is reported on the \`profile\` line of the configuration.`,
  checks: [
    underProfile((file, workspace) =>
      DATA_CLASSES.includes(workspace.classOf(file.path)?.name ?? '')
        ? [
            {
              at: file.top,
              message: `This file is ${/\.json$/i.test(file.path) ? 'JSON' : 'CSV'}. ${ADVICE}`,
            },
          ]
        : [],
    ),
    atProfileSetting(({ disk, settings }) =>
      recordFolders(settings)
        .flatMap((folder) => disk.filesUnder(folder))
        .filter((path) => SPREADSHEET.test(path))
        .map((path) => `${excerpt(path, 200)} is a spreadsheet. ${ADVICE}`),
    ),
  ],
};
