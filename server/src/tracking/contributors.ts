/** Who someone is: their address after `.mailmap`, trimmed and lower-cased, then the alias map. */
import type { Workspace } from '../workspace/workspace';

export interface Identity {
  readonly name: string;
  readonly email: string;
}

export interface Contributor {
  readonly id: string;
  readonly name: string;
  readonly isBot: boolean;
}

const NOBODY = '(unknown)';
const CO_AUTHOR = /^[ \t]*co-authored-by:([^<>\n]*)<([^<>\n]*)>/gim;
const BOT_MARK = /\[bot\]/i;

/** Those whom a message's `Co-authored-by` lines name, before `.mailmap`. */
export function coAuthorsIn(message: string): Identity[] {
  if (!message.includes('<')) return [];
  return Array.from(message.matchAll(CO_AUTHOR), ([, name = '', email = '']) => ({
    name: name.trim(),
    email: email.trim(),
  })).filter(({ name, email }) => name !== '' || email !== '');
}

/** Reads an address, or `Name <address>`. */
export function identityIn(text: string): Identity {
  const [, name = '', email = text] = /^([^<>]*)<([^<>]*)>$/.exec(text.trim()) ?? [];
  return { name: name.trim(), email: email.trim() };
}

/** Everyone met in one reading of history. A contributor keeps the name under which they were first met. */
export class Contributors {
  readonly byId = new Map<string, Contributor>();
  private readonly aliases = new Map<string, string>();
  private readonly bots: ReadonlySet<string>;
  private readonly lastMet = new Map<string, { readonly name: string; readonly id: string }>();
  private readonly mapped = new Map<string, Identity>();

  constructor(private readonly workspace: Workspace) {
    const { aliases = {}, bots = [] } = workspace.settings.versona.contributors ?? {};
    for (const [main, others] of Object.entries(aliases)) {
      for (const other of others) this.aliases.set(normalised(other), normalised(main));
    }
    this.bots = new Set(bots.map((email) => this.idOf({ name: '', email })));
  }

  /** Notes a commit's author, whom git has already put through `.mailmap`, and gives their id. */
  addAuthor(identity: Identity): string {
    const last = this.lastMet.get(identity.email);
    if (last?.name === identity.name) return last.id;
    const id = this.idOf(identity);
    this.lastMet.set(identity.email, { name: identity.name, id });
    const known = this.byId.get(id);
    const isBot = BOT_MARK.test(identity.name) || BOT_MARK.test(identity.email) || this.bots.has(id);
    if (!known || (isBot && !known.isBot) || (identity.name !== '' && known.name === '')) {
      this.byId.set(id, {
        id,
        name: known?.name ? known.name : identity.name,
        isBot: isBot || known?.isBot === true,
      });
    }
    return id;
  }

  /** Notes someone as a trailer or a file spells them, once `learn` has been given them. */
  addWritten(identity: Identity): string {
    return this.addAuthor(this.mapped.get(contactOf(identity)) ?? identity);
  }

  /** Asks git what `.mailmap` makes of these, so that both sides of any comparison are mapped. */
  async learn(identities: readonly Identity[]): Promise<void> {
    const contacts = [...new Set(identities.map(contactOf))];
    const git = contacts.length > 0 ? await this.workspace.host.git() : undefined;
    const answer = await git?.run(['check-mailmap', '--stdin'], { input: `${contacts.join('\n')}\n` });
    const lines = answer?.split('\n') ?? [];
    contacts.forEach((contact, index) => {
      const [, name = '', email] = /^([^<]*)<([^>]*)>/.exec(lines[index] ?? '') ?? [];
      if (email !== undefined) this.mapped.set(contact, { name: name.trim(), email });
    });
  }

  /** Authors without an address are told apart by name. */
  private idOf({ name, email }: Identity): string {
    const id = normalised(email) || normalised(name) || NOBODY;
    return this.aliases.get(id) ?? id;
  }
}

function normalised(text: string): string {
  return text.trim().toLowerCase();
}

function contactOf({ name, email }: Identity): string {
  const clean = (text: string): string => text.replace(/[<>\p{Cc}]/gu, ' ').trim();
  return `${clean(name)} <${clean(email)}>`;
}
