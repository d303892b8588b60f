import { nameOf } from '../../host/repo-path';
import { labelledValues } from '../../text/labelled';
import type { Block } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import type { Located } from '../../text/text-file';
import { decisionRecords } from '../decisions/decision';
import { followsScheme, idLikeWords, locate } from '../plan/mentions';
import type { Reader } from '../reader';
import { pathReferences } from '../references';
import { type NeighbourClass, qualified, slugOf } from './neighbour';

export const VAULT_PROJECTS = 'projects';

const WIKI_LINK = /\[\[([^[\]|#]+)(?:#[^[\]|]*)?(?:\|([^[\]]*))?\]\]/g;
const ADR_ID = /^ADR-\d+/;

export const wikiDecisions: NeighbourClass = {
  name: 'wiki-forge-decisions',
  keeper: {
    tool: 'wiki-forge',
    recognises: ({ text }) => /^## +Current Decisions|^[-*] .*\[\[projects\/[^/\n]+\/adrs\//im.test(text),
  },
  homes: () => [{ path: VAULT_PROJECTS, pattern: /^[^/]+\/decisions\.md$/, depth: 2 }],
  read(reader) {
    const { markdown } = reader;
    const section = markdown.section('current decisions');
    const blocks = section ? markdown.blocksIn(section) : markdown.blocks;
    const bullets = blocks.filter(({ kind, level }) => kind === 'item' && level === 1);
    for (const [index, bullet] of bullets.entries()) readBullet(reader, bullet, index + 1);
  },
};

export const wikiAdr: NeighbourClass = {
  name: 'wiki-forge-adr',
  keeper: {
    tool: 'wiki-forge',
    recognises: ({ text }) => /^[-*] +\**Status\b/im.test(text) && /^[-*] +\**Decision\b/im.test(text),
  },
  homes: () => [{ path: VAULT_PROJECTS, pattern: /^[^/]+\/adrs\/ADR-\d+[^/]*\.md$/, depth: 3 }],
  read(reader) {
    const { file, markdown } = reader;
    const values = labelledValues(markdown);
    const related = values.get('related');
    const id = ADR_ID.exec(nameOf(file.path))?.[0] ?? '';
    reader.add(decisionRecords, {
      id: qualified(projectOf(reader), id),
      at: markdown.headings[0] ?? file.top,
      title: markdown.title?.replace(/^ADR-\d+[\s:\p{Pd}]*/u, '') ?? id,
      kind: 'adr',
      source: 'wiki-forge',
      status: /\p{L}+/u.exec(values.get('status')?.text.toLowerCase() ?? '')?.[0],
      workItems: related ? idsIn(related) : [],
      link: file.path,
    });
  },
};

/** A bullet is a decision in itself, or a link to the ADR that holds one. */
function readBullet(reader: Reader, bullet: Block, number: number): void {
  const link = Array.from(bullet.markdown.matchAll(WIKI_LINK), ([, page = '']) => page).find((page) =>
    /^projects\/[^/]+\/adrs\//.test(page),
  );
  if (link !== undefined) {
    const target = `${link.replace(/\.md$/, '')}.md`;
    reader.add(pathReferences, { target, at: locate(link, bullet), bases: [''] });
    return;
  }
  const text = bullet.markdown.replace(WIKI_LINK, (_, page: string, label?: string) => label ?? page);
  reader.add(decisionRecords, {
    id: qualified(projectOf(reader), String(number)),
    at: bullet,
    title: plainText(text.replace(/^\[[A-Z]+-\d+\] */, '')),
    kind: 'adr',
    source: 'wiki-forge',
    workItems: idsIn(bullet),
    link: reader.file.path,
  });
}

function projectOf({ file }: Reader): string {
  return slugOf(file.path.split('/')[1] ?? '');
}

function idsIn(text: Located): string[] {
  const words = idLikeWords(text).map(({ target }) => target);
  return [...new Set(words.filter((word) => followsScheme(word) && word.includes('-')))];
}
