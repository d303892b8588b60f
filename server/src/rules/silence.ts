/** Comments that silence a rule for one line. */
import { insertAt } from '../text/edit';
import { Markdown } from '../text/markdown';
import { ignoreProblems } from '../text/problem';
import { TextFile } from '../text/text-file';
import { parseYaml } from '../text/yaml';
import type { Finding, Fix } from './rule';

const MARKER = 'versona-ignore';
const CODES = String.raw`${MARKER}(-next-line)?((?:[ \t,]+[a-z]+(?:-[a-z\d]+)*)+)`;
const COMMENTS = {
  markdown: new RegExp(String.raw`<!--[ \t]*${CODES}`, 'g'),
  yaml: new RegExp(String.raw`(?:^|\s)#[ \t]*${CODES}`, 'g'),
};

type Syntax = keyof typeof COMMENTS;

/** The findings of one file, less those that its comments silence. */
export function withoutSilenced(findings: Finding[]): Finding[] {
  const file = findings[0]?.at.file;
  if (!file?.includes(MARKER)) return findings;
  const markdown = new Markdown(file, ignoreProblems);
  const silences = (line: number, code: string, isForNextLine: boolean): boolean => {
    const syntax = line >= 0 && file.lineText(line).includes(MARKER) && syntaxAt(markdown, line);
    if (!syntax) return false;
    return [...file.lineText(line).matchAll(COMMENTS[syntax])].some(
      ([, nextLine, codes = '']) =>
        Boolean(nextLine) === isForNextLine && codes.split(/[\s,]+/).includes(code),
    );
  };
  return findings.filter(({ at, code }) => {
    const { line } = file.position(at.span.start);
    return !silences(line, code, false) && !silences(line - 1, code, true);
  });
}

/** None for an error, which is to be mended, or where a comment would become part of a value. */
export function silenceFix({ at: { file, span }, code, severity }: Finding): Fix[] {
  const { line } = file.position(span.start);
  const markdown = new Markdown(file, ignoreProblems);
  const syntax = syntaxAt(markdown, line);
  const text = file.lineText(line).trimEnd();
  if (severity === 'error' || !syntax || text === '---') return [];
  // In a table the comment goes into the last cell, as one after it would be a column too many.
  const end =
    syntax === 'markdown' && /[^\\]\|$/.test(text) ? text.slice(0, -1).trimEnd().length : text.length;
  const comment = syntax === 'yaml' ? ` # ${MARKER} ${code}` : ` <!-- ${MARKER} ${code} -->`;
  const offset = file.lineStart(line) + end;
  const after = new TextFile(file.path, file.text.slice(0, offset) + comment + file.text.slice(offset));
  if (syntax === 'yaml' ? dataOf(file) !== dataOf(after) : !markdown.isProse(line)) return [];
  return [
    { title: `Silence ${code} on this line`, plan: (draft) => draft.edit(file, [insertAt(offset, comment)]) },
  ];
}

function syntaxAt(markdown: Markdown, line: number): Syntax | undefined {
  const { file } = markdown;
  if (isYaml(file)) return 'yaml';
  if (!/\.mdc?$/i.test(file.path)) return undefined;
  return file.lineStart(line) < markdown.bodyStart ? 'yaml' : 'markdown';
}

function dataOf(file: TextFile): string {
  const parsed = isYaml(file)
    ? parseYaml(file, ignoreProblems)
    : new Markdown(file, ignoreProblems).frontMatter;
  return JSON.stringify([parsed?.isWhole, parsed?.root.value]);
}

function isYaml({ path }: TextFile): boolean {
  return /\.ya?ml$/i.test(path);
}
