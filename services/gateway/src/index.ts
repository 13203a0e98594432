export { describePortal } from './api.ts';
export { createGateway } from './app.ts';
export { listen, type PublicPort } from './server.ts';
