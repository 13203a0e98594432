import { useEffect, useRef, useState } from 'react';
import { api } from '../api/client.ts';

export type DraftState = 'restored' | 'saved' | 'failed' | undefined;

const pauseMs = 700;
const at = (key: string) => ({ params: { path: { key } } });

/** Keeps `values` on the server shortly after each change, and brings them back on the next visit. */
export function useDraft<Values extends object>(
  key: string | undefined,
  values: Values,
  setValues: (change: (before: Values) => Values) => void,
): { state: DraftState; discard(): Promise<void> } {
  const [state, setState] = useState<DraftState>();
  const untouched = useRef(values);
  const saveNow = useRef<() => void>(undefined);
  // Writes go one after another, so that a slow save cannot bring back a draft that was discarded.
  const writes = useRef<Promise<unknown>>(Promise.resolve());

  useEffect(() => {
    if (!key) return;
    const restore = ({ content }: { content: object }) => {
      setValues((before) => (before === untouched.current ? { ...before, ...content } : before));
      setState('restored');
    };
    api.get('/drafts/{key}', at(key)).then(restore, () => {});
    const flush = () => saveNow.current?.();
    document.addEventListener('visibilitychange', flush);
    return () => {
      document.removeEventListener('visibilitychange', flush);
      flush();
    };
  }, [key, setValues]);

  useEffect(() => {
    if (!key || values === untouched.current) return;
    saveNow.current = () => {
      saveNow.current = undefined;
      const body = { content: values as Record<string, unknown> };
      writes.current = writes.current
        .then(() => api.put('/drafts/{key}', { ...at(key), body }))
        .then(
          () => setState('saved'),
          () => setState('failed'),
        );
    };
    const timer = setTimeout(() => saveNow.current?.(), pauseMs);
    return () => clearTimeout(timer);
  }, [key, values]);

  async function discard(): Promise<void> {
    if (!key) return;
    saveNow.current = undefined;
    // The form has been sent: a draft left behind is no reason to say otherwise.
    await writes.current.then(() => api.delete('/drafts/{key}', at(key))).catch(() => {});
    setState(undefined);
  }
  return { state, discard };
}
