import type { Feature } from './feature.ts';

const features = Object.values(import.meta.glob<Feature>('../features/*/index.ts', { eager: true, import: 'default' }));

const inOrder = <Entry extends { order: number }>(entries: Entry[]): Entry[] =>
  entries.sort((a, b) => a.order - b.order);

export const routes = features.flatMap((feature) => feature.routes ?? []);
export const accountRoutes = features.flatMap((feature) => feature.accountRoutes ?? []);
export const menu = inOrder(features.flatMap((feature) => feature.menu ?? []));
export const accountMenu = inOrder(features.flatMap((feature) => feature.accountMenu ?? []));
export const cards = inOrder(features.flatMap((feature) => feature.cards ?? []));
