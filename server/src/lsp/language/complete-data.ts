/** Completion in JSON, YAML and front matter, from the class's schema alone. */
import { CompletionItemKind } from 'vscode-languageserver';
import type { Outline } from '../../artifacts/schema/outline';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { parentOf } from '../../host/repo-path';
import { inlineYaml } from '../../text/render-data';
import type { TextFile } from '../../text/text-file';
import { formatDateTime } from '../../text/time';
import { namesId } from './catalogue';
import { type DataPlace, isKeyOfValue } from './data-place';
import type { Page } from './page';
import { idProposals, type Offer, pathProposals, type Proposal, valueProposals } from './proposals';

const LIST_REACH = 2000;

/** Undefined in free text, such as a summary. `editorKnowsKeys` leaves keys and enum values to the editor. */
export function completeData(
  page: Page,
  place: DataPlace,
  offset: number,
  editorKnowsKeys: boolean,
): Offer | undefined {
  const { outline, span } = place;
  if (place.place === 'key' || (place.place === 'either' && outline.type === 'object')) {
    return editorKnowsKeys ? { span, proposals: [] } : keyOffer(page.file, place);
  }
  const wanted = outline.type === 'array' ? outline.item : outline;
  if (!wanted) return undefined;
  const write = (proposal: Proposal): Proposal => ({
    ...proposal,
    text: written(page.file, place, wanted, proposal),
  });
  const typed = page.file.text.slice(span.start, offset);
  const found = searched(page, place, wanted, typed);
  if (found) {
    const taken = new Set(typeof place.path.at(-1) === 'number' ? otherItems(page.file, place) : []);
    return { span, proposals: found.filter(({ text }) => !taken.has(text)).map(write), isSearch: true };
  }
  const values = listed(page, wanted, editorKnowsKeys);
  return values && { span, proposals: valueProposals(values).map(write) };
}

function searched(page: Page, { span }: DataPlace, { role }: Outline, typed: string): Proposal[] | undefined {
  if (namesId(role)) return idProposals(page, role, span, typed);
  if (role !== 'path') return undefined;
  const folder = sessionFolderOf(page.file.path) ?? parentOf(page.file.path);
  const own = { label: `${folder}/`, text: `${folder}/`, kind: CompletionItemKind.Folder };
  return [...(typed === '' ? [own] : []), ...pathProposals(page, typed, ['', folder])];
}

/** The words in the rest of the list, in brackets or after dashes, as far as they lie near the cursor. */
function otherItems({ text }: TextFile, { span }: DataPlace): string[] {
  const before = text.slice(Math.max(0, span.start - LIST_REACH), span.start);
  const after = text.slice(span.end, span.end + LIST_REACH);
  // A key or a bracket is where any list ends.
  const border = /[[\]{}]|:(?=[\s"]|$)/;
  return [before.split(border).at(-1), after.split(border)[0]].flatMap((part = '') => part.split(/[\s,"']+/));
}

function listed({ root }: Page, outline: Outline, editorKnowsKeys: boolean): readonly string[] | undefined {
  if (outline.role === 'time') return [formatDateTime(new Date(root.host.now()))];
  if (outline.role === 'day') return [root.workspace.today];
  if (outline.type === 'boolean') return ['true', 'false'];
  const values = outline.values ?? outline.suggestions;
  return values && editorKnowsKeys ? [] : values;
}

function written(file: TextFile, place: DataPlace, wanted: Outline, { text, kind }: Proposal): string {
  const { syntax, quote, span, outline } = place;
  if (quote) {
    const inside = quote === '"' ? JSON.stringify(text).slice(1, -1) : text.replaceAll("'", "''");
    return file.text[span.end] === quote || kind === CompletionItemKind.Folder ? inside : inside + quote;
  }
  const isBare = wanted.type === 'boolean' || wanted.type === 'number';
  const isDate = wanted.role === 'time' || wanted.role === 'day';
  const scalar =
    isBare || (isDate && syntax === 'yaml')
      ? text
      : syntax === 'json'
        ? JSON.stringify(text)
        : inlineYaml(text);
  const gap = syntax === 'yaml' && /[:-]/.test(file.text.charAt(span.start - 1)) ? ' ' : '';
  return gap + (outline.type === 'array' ? `[${scalar}]` : scalar);
}

/** Those that the object still lacks, the required ones first. */
function keyOffer(file: TextFile, place: DataPlace): Offer {
  const { syntax, quote, span, outline, siblings } = place;
  const opening = syntax === 'json' && !quote ? '"' : '';
  const ending = `${quote || opening}${isKeyOfValue(file, place) ? '' : ': '}`;
  const proposals = [...(outline.properties ?? [])]
    .filter(([key]) => !siblings.includes(key))
    .sort(([, a], [, b]) => Number(a.isOptional) - Number(b.isOptional))
    .map(([key, { description, isOptional }]) => ({
      label: key,
      text: opening + key + ending,
      kind: CompletionItemKind.Property,
      detail: isOptional ? undefined : 'required',
      documentation: description,
    }));
  return { span: { ...span, end: span.end + (quote && file.text[span.end] === quote ? 1 : 0) }, proposals };
}
