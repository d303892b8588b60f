import { count, excerpt } from '../../text/wording';
import type { Rule } from '../rule';
import { atProfileSetting } from './profile';

/** The methodology's own files are templates and examples, and have none of these paths. */
const HISTORY =
  /^blueprints\/(?:forge-logs\/|ember-logs\/|imports\/|forge\/(?:charge\.md$|(?:charge-archive|journal|evidence|releases|versona-sessions)\/))/;
const NOT_HISTORY = /\/\.[^/]*$|\/README\.md$|template/i;

export const historyInBlueprints: Rule = {
  code: 'history-in-blueprints',
  severity: 'warning',
  explanation: `
Only with \`profile: markdown-canonical\`. A Charge, journal, Ember Log, session, ledger, evidence pack or import lies
under \`blueprints/\`, mostly because a script was run from there. That folder is a submodule that projects share, so
the record is not part of this project's history. Move it to the same path under the repository root. The finding is
shown on the \`profile\` line of the configuration.`,
  checks: [
    atProfileSetting(({ disk }) => {
      const [first, ...others] = ['forge', 'forge-logs', 'ember-logs', 'imports']
        .flatMap((folder) => disk.filesUnder(`blueprints/${folder}`))
        .filter((path) => HISTORY.test(path) && !NOT_HISTORY.test(path));
      if (first === undefined) return [];
      const more = others.length > 0 ? ` (and ${count(others.length, 'more file')})` : '';
      return [
        `${excerpt(first, 200)}${more} is project history in the shared submodule. Move it out of blueprints/.`,
      ];
    }),
  ],
};
