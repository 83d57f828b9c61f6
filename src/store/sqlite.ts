import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;

/** The store cannot be used. The message names the cause and what to do. */
export class StoreError extends Error {}

/** Version 13 needs Node 22. Version 12 aborts the process when it is compiled for Node 24.19 or later. */
function driver(): typeof Sqlite {
  const require = createRequire(import.meta.url);
  try {
    if (Number.parseInt(process.versions.node) >= 22) return require('better-sqlite3-13') as typeof Sqlite;
  } catch {
    // It is optional, and absent where the packages were installed with Node 20.
  }
  return require('better-sqlite3') as typeof Sqlite;
}

export function connect(file: string, options: Sqlite.Options): Database {
  return new (driver())(file, options);
}

export function sqliteCode(error: unknown): string | null {
  return error instanceof Error && 'code' in error && String(error.code).startsWith('SQLITE_')
    ? String(error.code)
    : null;
}

export const CORRUPT = 'the database is corrupt; restore a backup, or move it away to start afresh';

export function describeFault(error: unknown): string {
  const code = sqliteCode(error) ?? '';
  if (/BUSY|LOCKED/.test(code)) return 'the database is locked by another program';
  if (code.includes('FULL')) return 'the disk is full';
  if (/READONLY|CANTOPEN|PERM/.test(code))
    return 'the data folder cannot be written to; check its owner and permissions';
  if (/CORRUPT|NOTADB/.test(code)) return CORRUPT;
  if (code.includes('IOERR')) return `the disk refused a read or write (${code}); it may be full`;
  return error instanceof Error ? error.message : String(error);
}

/** A connection that prepares each statement once. */
export class Connection {
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(readonly database: Database) {}

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller's SQL decides the row
  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  run(sql: string, ...values: unknown[]): Sqlite.RunResult {
    return this.#prepared(sql).run(...values);
  }

  #prepared(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
