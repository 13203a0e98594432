import {
  type Client,
  type ConnectRouter,
  createClient,
  createRouterTransport,
  type Transport,
} from '@connectrpc/connect';
import { AccountsService, DocumentsService, IdentityService, OfficeService } from '@portal/proto';

/** The few synchronous calls between services. */
export interface Peers {
  identity: Client<typeof IdentityService>;
  accounts: Client<typeof AccountsService>;
  documents: Client<typeof DocumentsService>;
  office: Client<typeof OfficeService>;
}

export type ServeCalls = (router: ConnectRouter) => void;

/** `servers` is read at the first call, because services that call each other are opened one by one. */
export function connectPeers(servers: readonly ServeCalls[]): Peers {
  let local: Transport | undefined;
  const open = (): Transport => {
    local ??= createRouterTransport((router) => {
      for (const serve of servers) serve(router);
    });
    return local;
  };
  const transport: Transport = {
    unary: (...call) => open().unary(...call),
    stream: (...call) => open().stream(...call),
  };
  return {
    identity: createClient(IdentityService, transport),
    accounts: createClient(AccountsService, transport),
    documents: createClient(DocumentsService, transport),
    office: createClient(OfficeService, transport),
  };
}

/** Fetches the names of holders and staff in one call, for a reply that shows them. */
export async function namesOf(
  peers: Peers,
  ids: readonly (string | null | undefined)[],
): Promise<(id: string) => { id: string; name: string }> {
  const wanted = [...new Set(ids.flatMap((id) => id ?? []))];
  const { names } = wanted.length > 0 ? await peers.identity.getNames({ ids: wanted }) : { names: undefined };
  return (id) => ({ id, name: names?.[id] ?? '' });
}
