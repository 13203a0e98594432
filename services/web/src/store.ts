import { useSyncExternalStore } from 'react';

export interface Store<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

/** A value that code outside React can read and set, and that components can follow. */
export function createStore<T>(initial: T): Store<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** Also kept by the browser. One that refuses storage forgets it on a reload, and nothing else changes. */
export function keptStore<T>(
  key: string,
  storage: 'localStorage' | 'sessionStorage' = 'localStorage',
): Store<T | null> {
  const store = createStore<T | null>(null);
  try {
    store.set(JSON.parse(window[storage].getItem(key) ?? 'null'));
  } catch {}
  store.subscribe(() => {
    try {
      window[storage].setItem(key, JSON.stringify(store.get()));
    } catch {}
  });
  return store;
}

export const useStore = <T>(store: Store<T>): T => useSyncExternalStore(store.subscribe, store.get);
