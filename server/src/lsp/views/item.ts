import type { TreeNode } from '../../protocol';
import { escapeMarkdown } from '../../text/markdown-syntax';
import type { Root } from '../root';

export type Look = Omit<TreeNode, 'id' | 'root' | 'children'>;

/** A node of a tree. Making one costs next to nothing: it is worked out only once it is shown. */
export interface Item {
  /** Tells it from its siblings, and stays the same while the thing that it shows changes. */
  readonly key: string;
  look(): Look;
  /** Left out for a leaf. */
  readonly children?: () => readonly Item[];
  readonly isExpanded?: boolean;
}

/** The items at the top of a view, for one root. */
export type View = (root: Root) => readonly Item[];

/** A heading over `members`, which is left out where there are none. */
export function group<T>(
  heading: { key: string; label: string; icon: string; isExpanded?: boolean },
  members: readonly T[],
  itemOf: (member: T) => Item,
): Item[] {
  const { key, label, icon, isExpanded } = heading;
  const look = (): Look => ({ label, description: String(members.length), icon: { id: icon } });
  return members.length === 0 ? [] : [{ key, look, isExpanded, children: () => members.map(itemOf) }];
}

/** The same item where it is only mentioned, and so has nothing under it. */
export function asLeaf(item: Item): Item {
  return { key: item.key, look: () => item.look() };
}

export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** Markdown for a title and labelled values. Those without a value are left out. */
export function tooltip(title: string, details: Readonly<Record<string, string | undefined>> = {}): string {
  const lines = Object.entries(details).flatMap(([label, value]) =>
    value ? `- ${label}: ${asText(value)}` : [],
  );
  return [`**${asText(title)}**`, lines.join('\n')].filter(Boolean).join('\n\n');
}

/** Beyond Markdown, an editor would read `$(name)` as an icon. */
export function asText(text: string): string {
  return escapeMarkdown(text).replaceAll('$(', '$\\(');
}
