import { isUrl, parentOf, toRepoPath } from '../../host/repo-path';
import { decodeDestination, type Destination, findDestinations } from '../../text/links';
import type { Located, TextFile } from '../../text/text-file';
import { type Fact, factType } from '../fact';
import type { Reader } from '../reader';

/** A link to a file or an anchor, never to a URL. `at` covers its whole destination. */
export interface MarkdownLink extends Fact {
  readonly form: Destination['form'];
  /** The path as written, decoded. Empty in a link within the file. */
  readonly target: string;
  /** Where that leads from the root, whether or not it exists. Undefined if it leaves the repository. */
  readonly path?: string;
  readonly pathAt: Located;
  /** Decoded, and like `anchorAt` without its `#`. */
  readonly anchor?: string;
  readonly anchorAt?: Located;
}

/** By the path that they lead to. */
export const markdownLinks = factType<MarkdownLink>((link) => link.path ?? '');

export function readLinks(reader: Reader): void {
  const { file } = reader;
  if (!/\.md$/i.test(file.path) || !/\][(:]/.test(file.text)) return;
  for (const destination of findDestinations(file, reader.markdown.bodyStart)) {
    const written = file.slice(destination.span);
    if (written === '' || isUrl(written) || written.startsWith('//')) continue;
    reader.add(markdownLinks, toLink(file, destination, written));
  }
}

function toLink(file: TextFile, { form, span }: Destination, written: string): MarkdownLink {
  // After the path may come a query, an anchor, or a line as compilers write it.
  const end = written.search(/[#?]|:\d+(?:[:-]\d+)?$|$/);
  const hash = written.indexOf('#');
  const target = decodeDestination(written.slice(0, end));
  const fromRoot = target.startsWith('/');
  const at = file.at(span.start, span.end);
  return {
    at,
    form,
    target,
    path:
      target === ''
        ? file.path
        : toRepoPath(fromRoot ? target.slice(1) : target, fromRoot ? '' : parentOf(file.path)),
    pathAt: end === written.length ? at : file.at(span.start, span.start + end),
    anchor: hash < 0 ? undefined : decodeDestination(written.slice(hash + 1)),
    anchorAt: hash < 0 ? undefined : file.at(span.start + hash + 1, span.end),
  };
}
