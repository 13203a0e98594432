import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { openPortal } from './support/portal.ts';

const platformTables = ['outbox', 'inbox', 'idempotency_keys', 'rate_limits', 'migrations', 'platform_migrations'];
const sqlTypes = {
  String: 'text',
  Int: 'int4',
  BigInt: 'int8',
  Boolean: 'bool',
  Bytes: 'bytea',
  Json: 'jsonb',
  DateTime: 'timestamptz',
};
const schemaOf = (service) => new URL(`../services/${service}/prisma/schema.prisma`, import.meta.url);

function columnsInPrisma(service) {
  return [...readFileSync(schemaOf(service), 'utf8').matchAll(/^model \w+ \{(.*?)^\}/gms)].flatMap(([, model]) => {
    const table = /@@map\("(\w+)"\)/.exec(model)[1];
    return [...model.matchAll(/^ +(\w+) +(\w+)(\[\]|\?)?(.*)$/gm)].flatMap(([, field, type, mark, attributes]) => {
      const sqlType = attributes.includes('@db.Uuid') ? 'uuid' : sqlTypes[type];
      const column = /@map\("(\w+)"\)/.exec(attributes)?.[1] ?? field;
      return sqlType
        ? `${table}.${column} ${mark === '[]' ? '_' : ''}${sqlType}${mark === '?' ? '' : ' not null'}`
        : [];
    });
  });
}

const services = readdirSync(new URL('../services', import.meta.url)).filter((service) =>
  existsSync(schemaOf(service)),
);
const portal = await openPortal();

test.each(services)('the migrations of %s give the tables that its Prisma schema describes', async (service) => {
  const columns = await portal.sql(
    `SELECT table_name || '.' || column_name || ' ' || udt_name || CASE is_nullable WHEN 'NO' THEN ' not null' ELSE '' END AS column
     FROM information_schema.columns WHERE table_schema = $1 AND table_name <> ALL($2)`,
    [service, platformTables],
  );
  expect(columns.length).toBeGreaterThan(0);
  expect(columnsInPrisma(service).sort()).toEqual(columns.map(({ column }) => column).sort());
});
