/** What can be offered, whatever syntax it will be written in. */
import { CompletionItemKind } from 'vscode-languageserver';
import { toRepoPath } from '../../host/repo-path';
import type { Span } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import { type Entry, type IdRole, search } from './catalogue';
import type { Page } from './page';

/** A longer list is cut, and asked for again as the user types on. */
const MAX_PROPOSALS = 100;

export interface Proposal {
  readonly label: string;
  /** What takes the place of the span. */
  readonly text: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  readonly documentation?: string;
}

export interface Offer {
  readonly span: Span;
  readonly proposals: readonly Proposal[];
  /** Set where the proposals were searched for by what is typed, and not just listed. */
  readonly isSearch?: boolean;
}

export function idProposals(
  { root, file }: Page,
  role: IdRole,
  { start }: Span,
  typed: string,
  byTitle = true,
): Proposal[] {
  const isBeingTyped = ({ standsAlone, at }: Entry): boolean =>
    standsAlone === true && at.file.path === file.path && at.span.start === start;
  return search(root.workspace, role, typed, { limit: MAX_PROPOSALS, byTitle })
    .filter((entry) => !isBeingTyped(entry))
    .map((entry) => ({
      label: entry.name,
      text: entry.name,
      kind: CompletionItemKind.Reference,
      detail: excerpt(entry.summary(), 120),
    }));
}

export function valueProposals(values: readonly string[]): Proposal[] {
  return values.map((value) => ({ label: value, text: value, kind: CompletionItemKind.EnumMember }));
}

/** The next step of a path, in the first of `bases` that has the folder typed so far. */
export function pathProposals({ root }: Page, typed: string, bases: readonly string[]): Proposal[] {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(folder.length).toLowerCase();
  const listings = bases.map((base) => {
    const path = toRepoPath(folder, base);
    return (path === undefined || /(?:^|\/)\.git(?:\/|$)/.test(path) ? [] : root.host.list(path)).filter(
      ({ name }) =>
        name.toLowerCase().includes(start) && name !== '.git' && (start !== '' || name[0] !== '.'),
    );
  });
  return (listings.find((listing) => listing.length > 0) ?? [])
    .map(({ name, kind }) => ({
      label: kind === 'file' ? name : `${name}/`,
      text: kind === 'file' ? folder + name : `${folder}${name}/`,
      kind: kind === 'file' ? CompletionItemKind.File : CompletionItemKind.Folder,
    }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'))
    .slice(0, MAX_PROPOSALS);
}
