import { createPortalClient, type PortalClient } from '@portal/client';
import { currentLanguage } from '../i18n/language.ts';
import { createStore } from '../store.ts';

type Send = (request: Request) => Promise<Response>;

/** `lapsed`: the session ended while its pages were open, and the user is being asked for their password. */
export const sessionState = createStore<'none' | 'open' | 'lapsed'>('none');

function signedInAgain(): Promise<void> {
  sessionState.set('lapsed');
  return new Promise((resolve) => {
    const stop = sessionState.subscribe(() => {
      if (sessionState.get() !== 'open') return;
      stop();
      resolve();
    });
  });
}

/** A request that meets a lapsed session waits for the user to sign in, and goes again: its page never notices. */
function acrossSessions(send: Send): Send {
  return async (request) => {
    for (;;) {
      const response = await send(request.clone());
      if (response.status !== 401 || sessionState.get() === 'none') return response;
      if ((await response.clone().json()).code !== 'not-signed-in') return response;
      await signedInAgain();
    }
  };
}

const clientOver = (send: Send): PortalClient =>
  createPortalClient({ url: location.origin, language: currentLanguage, fetch: acrossSessions(send) });

export const api = clientOver((request) => fetch(request));

/** The same client, telling how much of an upload has gone, from 0 to 1. Only XMLHttpRequest can tell that. */
export function apiWithProgress(onProgress: (fraction: number) => void): PortalClient {
  return clientOver(async (request) => {
    const body = await request.blob();
    return new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.open(request.method, request.url);
      for (const [name, value] of request.headers) xhr.setRequestHeader(name, value);
      xhr.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
      xhr.onerror = () => reject(new TypeError('The upload was cut off'));
      xhr.onload = () => {
        const headers = { 'Content-Type': xhr.getResponseHeader('Content-Type') ?? '' };
        resolve(new Response(xhr.responseText || null, { status: xhr.status, headers }));
      };
      onProgress(0);
      xhr.send(body);
    });
  });
}

export const byId = (id: string) => ({ params: { path: { id } } });
export const onAccount = (accountId: string) => ({ params: { path: { accountId } } });
