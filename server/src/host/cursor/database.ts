import type { Database, SQLiteValue, Statement } from 'node-sqlite3-wasm';
import { MAX_VALUE_BYTES, TOO_LARGE } from './chat';
import type { Store, Stored } from './formats/store';
import type { Fields } from './formats/values';
import type { Pace } from './pace';
import { withSnapshot } from './snapshot';

type KeyedTable = 'ItemTable' | 'cursorDiskKV' | 'meta';

const NO_TABLE: Store = { get: () => undefined, keys: () => [] };

/** Opens a snapshot of a SQLite file for as long as `read` runs, which may be more than once. */
export async function withDatabase<T>(
  source: string,
  pace: Pace,
  read: (database: ChatDatabase) => Promise<T>,
): Promise<T> {
  const { default: sqlite } = await import('node-sqlite3-wasm');
  return withSnapshot(source, pace, async (path) => {
    const database = new ChatDatabase(new sqlite.Database(path, { readOnly: true, fileMustExist: true }));
    try {
      database.connect();
      return await read(database);
    } finally {
      database.close();
    }
  });
}

/** Every query that the import makes. None fetches a value without naming its key. */
export class ChatDatabase {
  private tables: readonly unknown[] = [];
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly sqlite: Database) {}

  connect(): void {
    // This build has no shared memory, and so reads a write-ahead log only under an exclusive lock.
    this.sqlite.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA trusted_schema = OFF');
    this.tables = this.rows("SELECT name FROM sqlite_master WHERE type = 'table'").map(({ name }) => name);
  }

  has(table: string): boolean {
    return this.tables.includes(table);
  }

  store(table: KeyedTable): Store {
    if (!this.has(table)) return NO_TABLE;
    return {
      get: (key) => {
        const [row] = this.rows(`SELECT ${limited('value')} FROM ${table} WHERE key = ?`, key);
        return row && toStored(row);
      },
      keys: (prefix) =>
        this.rows(
          `SELECT key FROM ${table} WHERE key > ? AND key < ? ORDER BY +rowid`,
          prefix,
          `${prefix}\uFFFF`,
        )
          .map(({ key }) => key)
          .filter((key) => typeof key === 'string'),
    };
  }

  blob(id: string): Buffer | undefined {
    const bytes = this.rows(`SELECT ${limited('data')} FROM blobs WHERE id = ?`, id)[0]?.bytes;
    return bytes instanceof Uint8Array ? Buffer.from(bytes) : undefined;
  }

  *headerRows(): Generator<Fields> {
    if (!this.has('composerHeaders')) return;
    for (const row of this.prepared('SELECT * FROM composerHeaders').iterate())
      yield {
        ...row,
        value: row.value instanceof Uint8Array ? Buffer.from(row.value).toString() : row.value,
      };
  }

  close(): void {
    for (const statement of this.statements.values()) {
      try {
        statement.finalize();
      } catch {
        // It repeats the error of its last run, which has been dealt with.
      }
    }
    this.sqlite.close();
  }

  private rows(sql: string, ...values: SQLiteValue[]): Fields[] {
    return this.prepared(sql).all(values);
  }

  private prepared(sql: string): Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

/** SQLite knows a value's size without loading it. */
function limited(column: string): string {
  const size = `octet_length(${column})`;
  return `${size} AS size, CASE WHEN ${size} <= ${MAX_VALUE_BYTES} THEN CAST(${column} AS BLOB) END AS bytes`;
}

function toStored({ size, bytes }: Fields): Stored {
  if (size === null || size === 0) return { fault: `its value is ${size === null ? 'NULL' : 'empty'}` };
  if (!(bytes instanceof Uint8Array)) return { fault: TOO_LARGE };
  return { text: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString() };
}
