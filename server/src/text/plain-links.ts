/** Short cuts past markdown-it for links that can be read in only one way. Each gives undefined for any other text. */
import type { Destination } from './links';

const SIMPLE_LINK = /(!?)\[[^[\]\r\n]*\]\(([\w./#-]+)\)/g;
/** Code on one line and without brackets can neither hide a link nor be taken for one. */
const SIMPLE_CODE = /(?<!`)`[^`[\]\r\n]+`(?!`)/g;
const ONE_LINE_COMMENTS = /<!--[^<>\]\r\n]*-->/g;
/** A fence, HTML and a definition can reach past a blank line. */
const MAY_HIDE_LINKS = /```|~~~|<|\]:/;
const MAY_BE_CODE = /\t| {4}/;

/** Those of a whole document, without parsing its blocks. Only the stretches between blank lines that link are read. */
export function plainDestinations(markdown: string, offset: number): Destination[] | undefined {
  if (MAY_HIDE_LINKS.test(markdown.replace(ONE_LINE_COMMENTS, '_'))) return undefined;
  const blankLine = markdown.includes('\r\n\r\n') ? '\r\n\r\n' : '\n\n';
  const destinations: Destination[] = [];
  for (let link = markdown.indexOf(']('), end = 0; link >= 0; link = markdown.indexOf('](', end)) {
    const start = Math.max(end, markdown.lastIndexOf(blankLine, link));
    const next = markdown.indexOf(blankLine, link);
    end = next < 0 ? markdown.length : next;
    const stretch = markdown.slice(start, end);
    const links = MAY_BE_CODE.test(stretch) ? undefined : simpleLinksIn(stretch, offset + start);
    if (!links) return undefined;
    for (const destination of links) destinations.push(destination);
  }
  return destinations;
}

/** Those of inline text in which no escape, HTML, other bracket or other code could change what is a link. */
export function simpleLinksIn(source: string, offset: number): Destination[] | undefined {
  if (
    /[\\<]/.test(source) ||
    source.replace(SIMPLE_CODE, '').includes('`') ||
    /[[\]]/.test(source.replace(SIMPLE_LINK, ''))
  )
    return undefined;
  const links: Destination[] = [];
  for (let match; (match = SIMPLE_LINK.exec(source));) {
    const { 1: bang, 2: target = '' } = match;
    const end = offset + SIMPLE_LINK.lastIndex - 1;
    links.push({ form: bang ? 'image' : 'link', span: { start: end - target.length, end } });
  }
  return links;
}
