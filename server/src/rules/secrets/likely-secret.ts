import { quotedFiles } from '../../artifacts/audit/quoted-text';
import { packFolderOf } from '../../artifacts/evidence/pack-record';
import type { Fact } from '../../artifacts/fact';
import { type ArtifactFile, artifactFiles } from '../../artifacts/read-artifact';
import { findSecrets, type Secret } from '../../text/secrets';
import { type PlacedSecret, scanForSecrets } from '../../text/secrets-stream';
import { type Position, TextFile } from '../../text/text-file';
import type { Lookup } from '../../workspace/lookups';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

/** A log that repeats its token on every line needs no more than this to make the point. */
const MOST_PER_FILE = 20;

export const likelySecret: Rule = {
  code: 'likely-secret',
  severity: 'warning',
  explanation: `
A transcript, a session's input or a file of an evidence pack holds what looks like a token, a key or a password.
Remove it. If the file was ever committed or shared, revoke the secret too: git keeps what is deleted. The value is
never shown, in any format. Hashes, ids and placeholders such as \`<token>\` are not secrets. For a file of made-up
credentials, list it under \`ignore\`.`,
  checks: [on(quotedFiles, checkSaved), on(artifactFiles, checkPackText)],
};

const savedSecrets: Lookup<readonly PlacedSecret[]> = {
  fallback: [],
  isOutdated: (path, changes) => changes.covers(path),
  async load(paths, host) {
    const found = new Map<string, readonly PlacedSecret[]>();
    for (const path of paths)
      found.set(path, await scanForSecrets(host.chunks(path), MOST_PER_FILE + 1).catch(() => []));
    return found;
  },
};

function checkSaved({ at: { file } }: Fact, { lookups }: Workspace): Fault[] {
  const secrets = lookups.ask(savedSecrets, file.path) ?? [];
  return faultsOf(new WithheldFile(file.path, secrets), secrets);
}

/** A pack's README and manifest quote commands and their output. */
function checkPackText({ file }: ArtifactFile): Fault[] | undefined {
  return packFolderOf(file.path) === undefined ? undefined : faultsOf(file, findSecrets(file.text));
}

function faultsOf(file: TextFile, secrets: readonly Secret[]): Fault[] {
  return secrets.slice(0, MOST_PER_FILE).map(({ kind, span }, index) => {
    const more =
      index === MOST_PER_FILE - 1 && secrets.length > MOST_PER_FILE ? ' More follow in this file.' : '';
    return {
      at: { file, span },
      message: `This looks like a secret (${kind}). Remove it, and revoke it if the file was ever shared.${more}`,
    };
  });
}

/** Knows where its secrets are and nothing of its text, so no front end can show one. */
class WithheldFile extends TextFile {
  constructor(
    path: string,
    private readonly secrets: readonly PlacedSecret[],
  ) {
    super(path, '');
  }

  override position(offset: number): Position {
    for (const { span, range } of this.secrets) {
      if (offset === span.start) return range.start;
      if (offset === span.end) return range.end;
    }
    return super.position(offset);
  }
}
