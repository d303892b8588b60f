import { nameOf, parentOf } from '../../host/repo-path';
import type { Field } from '../../text/field';
import type { Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import type { Located } from '../../text/text-file';
import { workKey } from '../references';
import { idInHeading, splitLabelledId } from './labelled-id';
import { canBeId, followsScheme, isUnmistakable, locate } from './mentions';
import { filledIn } from './placeholder';

const MAIN_FILE = /^(milestone|epic|story|task|defect)\.md$/i;
const FOLDER_PAGE = /^(?:README|index)\.md$/i;
const LEADING_ID = /^(?:[Mm]\d+(?:[Ee]\d+(?:[Ss]\d+(?:[Tt]\d+)?)?)?|[A-Z][A-Z\d]*-\d+)(?=$|[-_ .])/;
const OWN_FILE_ENDING = /^(?:[-_.](?:milestone|epic|story|task))?\.md$/i;

/** Which item a spec file describes. */
export interface SpecIdentity {
  readonly id: string;
  readonly at: Located;
  readonly title?: string;
  /** A word such as `story`, from the file's name or title. */
  readonly label?: string;
  /** Whether the file claims to be the item's one spec. `M1E1-notes.md` may be one of several. */
  readonly isClaim: boolean;
}

/** The id in front matter, else in the title, else in the path. */
export function identifySpec(markdown: Markdown, data: Field): SpecIdentity | undefined {
  const { file } = markdown;
  const name = nameOf(file.path);
  const heading = firstHeading(markdown);
  const titled = heading && idInHeading(heading.text);
  const label = MAIN_FILE.exec(name)?.[1] ?? titled?.label;
  const identity = (id: string, isClaim: boolean, at?: Located): SpecIdentity => {
    const split = heading && splitLabelledId(heading.text);
    const title = split && workKey(split.id) === workKey(id) ? split.title : (titled?.title ?? heading?.text);
    return {
      id,
      isClaim,
      label,
      title: filledIn(title),
      at: at ?? (heading ? locate(id, heading.at) : file.top),
    };
  };

  const stated = data.get('id');
  // Documentation sites give every page an id, such as `intro`.
  const isWork = /\d/.test(stated.text ?? '') || !data.get('status').isBlank || label !== undefined;
  if (stated.text && isWork) return canBeId(stated.text) ? identity(stated.text, true, stated) : undefined;

  const [inName, inFolder] = [idLeading(name), idLeading(nameOf(parentOf(file.path)))];
  if (MAIN_FILE.test(name) && (titled ?? inFolder)) return identity(titled?.id ?? inFolder ?? '', true);
  if (inName) {
    const id = titled && !workKey(inName).startsWith(workKey(titled.id)) ? titled.id : inName;
    return identity(id, OWN_FILE_ENDING.test(name.slice(inName.length)));
  }
  // Any other file in an item's folder, titled with that item's id, is a note on it.
  if (titled)
    return titled.id === inFolder && !FOLDER_PAGE.test(name) ? undefined : identity(titled.id, false);
  const trailing = /\(([^()\s]+)\)$/.exec(heading?.text ?? '')?.[1] ?? '';
  if (isUnmistakable(trailing) && trailing !== inFolder) return identity(trailing, false);
  return inFolder && FOLDER_PAGE.test(name) ? identity(inFolder, false) : undefined;
}

function idLeading(name: string): string | undefined {
  const id = LEADING_ID.exec(name)?.[0];
  return id !== undefined && followsScheme(id) ? id : undefined;
}

/** A title on the body's first line, where nearly all are, is read without parsing the rest. */
function firstHeading(markdown: Markdown): { text: string; at: Located } | undefined {
  const { file, bodyStart } = markdown;
  const [whole, text] = /^[\r\n]*# +([^\r\n]*[^\s#])(?=[\r\n]|$)/.exec(file.text.slice(bodyStart)) ?? [];
  if (whole && text) {
    const end = bodyStart + whole.length;
    return { text: plainText(text), at: file.at(end - text.length, end) };
  }
  const [heading] = markdown.headings;
  return heading && { text: plainText(heading.markdown), at: heading };
}
