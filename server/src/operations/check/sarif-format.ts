import { version } from '../../../../package.json';
import { rules } from '../../rules';
import type { Rule } from '../../rules/rule';
import type { Diagnosis, Place } from './diagnostics';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** A SARIF 2.1.0 log of one run, with paths from the workspace root. */
export function toSarif({ diagnostics }: Diagnosis): string {
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.code,
    ruleIndex: rules.findIndex(({ code }) => code === diagnostic.code),
    level: LEVELS[diagnostic.severity],
    message: messageOf(diagnostic),
    locations: [{ physicalLocation: locationOf(diagnostic) }],
    relatedLocations: diagnostic.related?.map((place, id) => ({
      id,
      physicalLocation: locationOf(place),
      message: messageOf(place),
    })),
  }));
  const driver = { name: 'Versona', semanticVersion: version, rules: rules.map(describeRule) };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
  return JSON.stringify(log, undefined, 2);
}

function describeRule({ code, severity, explanation }: Rule): object {
  const markdown = explanation.trim();
  const text = markdown.replace(/\s+/g, ' ');
  return {
    id: code,
    shortDescription: { text: text.split(/(?<=\.) /, 1).join() },
    fullDescription: { text },
    help: { text, markdown },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

/** In a SARIF message, braces are placeholders and `[text](target)` is a link. */
function messageOf({ message }: Place): object {
  return { text: message.replace(/[{}]/g, '$&$&').replaceAll('](', '\\](') };
}

function locationOf({ file, line, column, end_line, end_column }: Place): object {
  return {
    artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
    region: { startLine: line, startColumn: column, endLine: end_line, endColumn: end_column },
  };
}
