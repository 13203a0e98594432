import { fileURLToPath } from 'node:url';
import Postgrator from 'postgrator';
import { inTransaction, type Pool } from './pool.ts';

/** Applies each folder's pending SQL files, all or none. A lock makes copies that start together take turns. */
export function migrate(pool: Pool, schema: string, folders: Record<string, URL>): Promise<void> {
  return inTransaction(pool, async (client) => {
    await client.query('SELECT pg_advisory_xact_lock(hashtext($1))', [`migrate ${schema}`]);
    const existing = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
    if (existing.rowCount === 0) await client.query(`CREATE SCHEMA ${schema}`);

    for (const [schemaTable, folder] of Object.entries(folders)) {
      const postgrator = new Postgrator({
        driver: 'pg',
        currentSchema: schema,
        schemaTable,
        newline: 'LF',
        migrationPattern: `${asGlob(fileURLToPath(folder))}*.sql`,
        execQuery: (sql) => client.query(sql),
      });
      const known = await postgrator.getMaxVersion();
      if ((await postgrator.getDatabaseVersion()) > known) {
        throw new Error(`The database schema "${schema}" comes from a newer release. Upgrade the portal.`);
      }
      await postgrator.migrate();
    }
  });
}

function asGlob(path: string): string {
  return path.replaceAll('\\', '/').replace(/[*?[\]{}()!+@]/g, '\\$&');
}
