/** Generates the parts of package.json that follow from the catalogue, the schemas and the client's own commands. */
import fs from 'node:fs';
import {
  CLIENT_COMMANDS,
  FROM_TITLE,
  STATE_KEY,
  HAS_PENDING_IMPORTS,
  VIEW_NAMES,
  VIEW_TITLES,
  viewId,
  type State,
} from '../../client/src/contributions';
import { catalogue } from '../../server/src/operations';
import type { Listing, Offer } from '../../server/src/operations/operation';
import { FORGE_MARKERS } from '../../server/src/workspace/find-root';
import type { Generator } from './generator';
import { jsonValidation } from './schemas';
import { walkthrough } from './walkthrough';

interface Entry extends Pick<Listing, 'title' | 'icon' | 'offeredOn' | 'editor'> {
  readonly command: string;
  /** Menus sort their groups by name, and draw a line between them. */
  readonly group: string;
}

const inState = (state: State): string => `${STATE_KEY} == ${state}`;

export const manifest: Generator = () => {
  const json = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { contributes: object };
  const entries = allEntries().flatMap(withTitleCommand);
  const generated = {
    ...json,
    // After start-up the client looks above the workspace folder, and waits for Forge files to appear.
    activationEvents: [...FORGE_MARKERS.map((path) => `workspaceContains:${path}`), 'onStartupFinished'],
    contributes: {
      ...json.contributes,
      views: {
        versona: VIEW_NAMES.map((view) => ({
          id: viewId(view),
          name: VIEW_TITLES[view],
          when: view === 'imports' ? HAS_PENDING_IMPORTS : undefined,
          icon: 'media/versona.svg',
        })),
      },
      commands: entries.map(({ command, title, icon }) => ({
        command,
        title,
        category: 'Versona',
        icon: icon && `$(${icon})`,
      })),
      menus: menusOf(entries),
      jsonValidation: jsonValidation(),
      walkthroughs: [walkthrough()],
    },
  };
  return new Map([['package.json', `${JSON.stringify(generated, null, 2)}\n`]]);
};

function allEntries(): Entry[] {
  return [
    ...catalogue
      .filter(({ editor }) => editor !== 'none')
      .map((listing) => ({
        ...listing,
        command: `versona.${listing.name.replaceAll(' ', '.')}`,
        group: '1_work',
      })),
    ...Object.entries(CLIENT_COMMANDS).map(([name, own]) => ({
      ...own,
      command: `versona.${name}`,
      group: '2_view',
    })),
  ];
}

/** A view's title hands its command the focused row, so one that rows offer too needs a twin that takes none. */
function withTitleCommand(entry: Entry): Entry[] {
  const { command, offeredOn = [] } = entry;
  const [inTitle, onRows] = [
    offeredOn.filter((offer) => 'view' in offer),
    offeredOn.filter((offer) => 'tags' in offer),
  ];
  if (inTitle.length === 0 || onRows.length === 0) return [entry];
  return [
    { ...entry, offeredOn: onRows },
    { ...entry, command: command.replace('versona.', FROM_TITLE), offeredOn: inTitle, editor: 'hidden' },
  ];
}

function menusOf(entries: readonly Entry[]): object {
  const offers = entries.flatMap(({ command, group, offeredOn = [] }, order) =>
    offeredOn.map((offer) => ({
      offer,
      item: (special?: string) => ({
        command,
        when: conditionOf(offer),
        group: `${special ?? group}@${order}`,
      }),
    })),
  );
  return {
    commandPalette: entries
      .filter(({ editor }) => editor !== 'anywhere')
      .map(({ command, editor }) => ({ command, when: editor === 'hidden' ? 'false' : inState('ready') })),
    'editor/title': [
      {
        command: 'versona.diagram.preview',
        when: 'resourceFilename =~ /\\.diagram\\.json$/',
        group: 'navigation',
      },
    ],
    'explorer/context': [
      {
        command: 'versona.session.openOnFiles',
        when: `${inState('ready')} && !explorerResourceIsFolder`,
        group: 'versona',
      },
    ],
    'view/title': offers
      .filter(({ offer }) => 'view' in offer)
      .map(({ offer, item }) => item(offer.inline ? 'navigation' : undefined)),
    'view/item/context': offers
      .filter(({ offer }) => 'tags' in offer)
      .flatMap(({ offer, item }) => (offer.inline ? [item('inline'), item()] : [item()])),
  };
}

function conditionOf(offer: Offer): string {
  const clauses =
    'view' in offer
      ? [`view == ${viewId(offer.view)}`, inState('ready')]
      : ['view =~ /^versona\\./', ...offer.tags.map((tag) => `viewItem =~ /(^| )${tag}( |$)/`)];
  return clauses.join(' && ');
}
