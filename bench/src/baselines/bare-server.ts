// Express and pg with nothing between them, on the portal's own database. It runs as a process of its own.
import { createHash } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import express from 'express';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 12 });
await pool.query(`CREATE TABLE IF NOT EXISTS public.bare_filings (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, account_id text NOT NULL, bytes bytea NOT NULL)`);

const app = express().set('etag', false);

app.get('/api/v1/accounts/:accountId/documents', async (request, response) => {
  const { rows } = await pool.query({
    name: 'list',
    text: 'SELECT * FROM documents.documents WHERE account_id = $1 ORDER BY recorded_at DESC, id DESC LIMIT 51',
    values: [request.params.accountId],
  });
  response.json({ items: rows });
});

app.post('/api/v1/accounts/:accountId/declarations', express.raw({ type: '*/*' }), async (request, response) => {
  await pool.query({
    name: 'file',
    text: 'INSERT INTO public.bare_filings (account_id, bytes) VALUES ($1, $2)',
    values: [request.params.accountId, request.body],
  });
  response.status(201).json({ sha256: createHash('sha256').update(request.body).digest('hex') });
});

const server = app.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
server.keepAliveTimeout = 75_000;
process.on('disconnect', () => process.exit());
