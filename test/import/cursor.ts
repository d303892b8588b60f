/** Builds Cursor's storage as real files, and imports it with the built command line. */
import fs from 'node:fs';
import path from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { versona } from '../support/cli';
import type { Repository } from '../support/repository';

export const FOLDER = 'imports/cursor-history';
export const RAW = `${FOLDER}/raw`;
export const LEDGER = `${FOLDER}/IMPORT-LEDGER.md`;
export const CREATED = 1759861723898;
export const LOGIN = ['Login returns 500', 'The session is null.', 'Now add a test', 'Added.'];

/** One message of an agent transcript. */
export const line = (role: string, text: string) =>
  `${JSON.stringify({ role, message: { content: [{ type: 'text', text }] } })}\n`;

type Values = Record<string, unknown>;

/** Text, bytes and null are stored as they are, and anything else as JSON. */
export function writeDatabase(file: string, disk: Values, items: Values = {}, sql = '') {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.rmSync(file, { force: true });
  const database = new sqlite.Database(file);
  database.exec('BEGIN');
  for (const [table, values] of Object.entries({ cursorDiskKV: disk, ItemTable: items })) {
    database.exec(`CREATE TABLE ${table} (key TEXT UNIQUE ON CONFLICT REPLACE, value BLOB)`);
    for (const [key, value] of Object.entries(values)) {
      const isStored = value === null || typeof value === 'string' || value instanceof Uint8Array;
      database.run(`INSERT INTO ${table} VALUES (?, ?)`, [key, isStored ? value : JSON.stringify(value)]);
    }
  }
  database.exec(`${sql}; COMMIT`);
  database.close();
}

/** A chat of 2025, from prompts and replies in turn. Its rows are in the opposite order. */
export function composer(id: string, name: string, texts: (string | Values)[], fields: Values = {}): Values {
  const bubbles = texts.map((text, index) => ({
    bubbleId: `b${texts.length > 9 ? index : 9 - index}`,
    type: (index % 2) + 1,
    ...(typeof text === 'string' ? { text } : text),
  }));
  const fullConversationHeadersOnly = bubbles.map(({ bubbleId, type }) => ({ bubbleId, type }));
  return {
    [`composerData:${id}`]: {
      composerId: id,
      name,
      createdAt: CREATED,
      fullConversationHeadersOnly,
      ...fields,
    },
    ...Object.fromEntries(
      bubbles.toReversed().map((bubble) => [`bubbleId:${id}:${bubble.bubbleId}`, bubble]),
    ),
  };
}

export function runImport(repository: Repository, args: string[] = [], env: Record<string, string> = {}) {
  const { json } = versona(repository.root, ['import', 'cursor', ...args, '--json'], { env });
  const items: { id: string; file: string }[] = json.items ?? [];
  return {
    ...json,
    ids: items.map(({ id }) => id).sort(),
    reasons: (json.skipped ?? []).map(({ reason }: { reason: string }) => reason).join('\n'),
    text: (id: string) => repository.read(items.find((item) => item.id.startsWith(id))!.file),
  };
}
