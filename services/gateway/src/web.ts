import { join } from 'node:path';
import express, { Router } from 'express';

/** The built web app. Any other path is one of its pages, so that deep links and reloads work. */
export function webApp(root: string): Router {
  return Router()
    .use('/assets', express.static(join(root, 'assets'), { immutable: true, maxAge: '1y', fallthrough: false }))
    .use(express.static(root, { index: false }))
    .get('/{*page}', (_request, response) =>
      response.sendFile('index.html', { root, headers: { 'Cache-Control': 'no-cache' } }),
    );
}
