import type { TreeNode, ViewName } from '../../protocol';
import type { Root } from '../root';
import { views } from '.';
import type { Item } from './item';

/** Longer lists are split, so that no answer takes long to work out or to paint. */
const PAGE_SIZE = 500;

/** A node's id is the JSON of its root's URI and the keys that lead down to it. */
export function childNodes(roots: readonly Root[], view: ViewName, parent?: string): TreeNode[] {
  if (parent === undefined) {
    const [only] = roots;
    return only && roots.length === 1 ? nodesAt(only, view, []) : rootNodes(roots, view);
  }
  const [uri, ...keys] = trailOf(parent);
  const root = roots.find((candidate) => candidate.uri === uri);
  return root ? nodesAt(root, view, keys) : [];
}

/** None if every root is empty, so that the editor shows its welcome. */
function rootNodes(roots: readonly Root[], view: ViewName): TreeNode[] {
  const hasItems = roots.map((root) => root.show(view, () => views[view](root).length > 0));
  if (!hasItems.includes(true)) return [];
  return roots.map((root, index) => ({
    id: JSON.stringify([root.uri]),
    root: root.uri,
    label: root.name,
    description: hasItems[index] ? undefined : 'none yet',
    icon: { id: 'root-folder' },
    children: hasItems[index] ? 'expanded' : undefined,
    tags: ['root'],
  }));
}

function nodesAt(root: Root, view: ViewName, keys: readonly string[]): TreeNode[] {
  return root.show(JSON.stringify([view, ...keys]), () => {
    let items = arranged(views[view](root));
    for (const key of keys) items = arranged(items.find((item) => item.key === key)?.children?.() ?? []);
    return items.map((item) => ({
      ...item.look(),
      id: JSON.stringify([root.uri, ...keys, item.key]),
      root: root.uri,
      children: item.children && (item.isExpanded ? 'expanded' : 'collapsed'),
    }));
  });
}

/** An editor refuses a tree in which an id repeats, and a file may well list one thing twice. */
function arranged(items: readonly Item[]): readonly Item[] {
  const seen = new Map<string, number>();
  const distinct = items.map((item): Item => {
    const earlier = seen.get(item.key) ?? 0;
    seen.set(item.key, earlier + 1);
    if (earlier === 0) return item;
    return { key: `${item.key}\n${earlier}`, look: () => item.look(), children: item.children };
  });
  // A first row that is open unasked, such as the Charge, is not to be hidden in a page.
  const leading = distinct.slice(0, distinct[0]?.isExpanded ? 1 : 0);
  const rest = distinct.slice(leading.length);
  return rest.length > PAGE_SIZE ? [...leading, ...pagesOf(rest)] : distinct;
}

function pagesOf(items: readonly Item[]): Item[] {
  return Array.from({ length: Math.ceil(items.length / PAGE_SIZE) }, (_, page) => {
    const start = page * PAGE_SIZE;
    const members = items.slice(start, start + PAGE_SIZE);
    return {
      key: `page:${page}`,
      look: () => ({
        label: `${start + 1}–${start + members.length}`,
        description: `from ${members[0]?.look().label ?? ''}`,
        icon: { id: 'list-flat' },
      }),
      children: () => members,
    };
  });
}

function trailOf(id: string): string[] {
  try {
    const trail: unknown = JSON.parse(id);
    return Array.isArray(trail) ? trail.map(String) : [];
  } catch {
    return [];
  }
}
