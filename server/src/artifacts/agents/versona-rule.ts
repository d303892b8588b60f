import { nameOf } from '../../host/repo-path';
import { labelledValues } from '../../text/labelled';
import { Markdown } from '../../text/markdown';
import { ignoreProblems } from '../../text/problem';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';

/** The Cursor rule that makes a Versona. `at` covers the heading of its Artifact I/O, if it has one. */
export interface VersonaRule extends Fact {
  /** Such as `versona-security`. */
  readonly name: string;
  /** Whether it writes §5 reports, as the rule of a discipline does. */
  readonly isDiscipline: boolean;
  /** The rows of its Artifact I/O, by their label in lower case. */
  readonly artifactIo?: ReadonlyMap<string, string>;
}

export const versonaRules = factType<VersonaRule>((rule) => rule.name);

export const versonaRule: ArtifactClass = {
  name: 'versona-rule',
  homes: () => [{ path: '.cursor/rules', pattern: /(?:^|\/)versona-[^/]+\.mdc$/ }],
  read(reader) {
    const { file } = reader;
    // Cursor's front matter is not YAML: its globs go unquoted.
    const markdown = new Markdown(file, ignoreProblems);
    const section = markdown.section('artifact i/o', 'artifact io');
    const rows = section && [...labelledValues(markdown, section.body)];
    reader.add(versonaRules, {
      at: section?.heading ?? file.top,
      name: nameOf(file.path).replace(/\.mdc$/, ''),
      isDiscipline: file.text.includes('**Review depth'),
      artifactIo: rows && new Map(rows.map(([label, { text }]) => [label, text])),
    });
  },
};
