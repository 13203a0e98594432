import type { ServiceImpl } from '@connectrpc/connect';
import type { IdentityService } from '@portal/proto';
import type { Deps } from './deps.ts';
import type { Holder } from './generated/client.ts';
import { contactOfLink } from './profiles/links.ts';
import { findHolder, withProfiles } from './register/holders.ts';
import { callerWith } from './sessions/store.ts';
import { callerWithToken, isApiToken } from './tokens/store.ts';

function holderMessage({ givenName, surname, pesel, nip, address, ...holder }: Holder & { hasProfile: boolean }) {
  return {
    ...holder,
    givenName: givenName ?? undefined,
    surname: surname ?? undefined,
    pesel: pesel ?? undefined,
    nip: nip ?? undefined,
    address: address ?? undefined,
  };
}

export function createCalls(deps: Deps): ServiceImpl<typeof IdentityService> {
  const { db } = deps;
  return {
    authenticate: async ({ token }) => ({
      caller: await (isApiToken(token) ? callerWithToken : callerWith)(deps, token),
    }),

    async findHolder({ identifier }) {
      const holder = await findHolder(deps, identifier);
      return { holder: holder && (await withProfiles(db, [holder])).map(holderMessage)[0] };
    },

    async getHolders({ ids, identifiers }) {
      const byNumber = { OR: [{ pesel: { in: identifiers } }, { nip: { in: identifiers } }] };
      const holders = await db.holder.findMany({ where: identifiers.length > 0 ? byNumber : { id: { in: ids } } });
      return { holders: (await withProfiles(db, holders)).map(holderMessage) };
    },

    async getNames({ ids }) {
      const names = await db.$queryRaw<{ id: string; name: string }[]>`
        SELECT id, name FROM holders WHERE id = ANY(${ids})
        UNION ALL SELECT id, staff_name FROM profiles WHERE id = ANY(${ids}) AND staff_name IS NOT NULL`;
      return { names: Object.fromEntries(names.map(({ id, name }) => [id, name])) };
    },

    async getContact({ of }) {
      if (of.case === 'linkId') return { contact: await contactOfLink(deps, of.value) };
      const credential = await db.credential.findFirst({ where: { profile: { id: of.value ?? '' } } });
      if (!credential?.email) return {};
      return {
        contact: { email: credential.email, language: credential.language, newsConsent: credential.newsConsent },
      };
    },

    async listNewsReaders({ afterId }) {
      const where = { id: { gt: afterId }, credential: { newsConsent: true } };
      const readers = await db.profile.findMany({ where, select: { id: true }, orderBy: { id: 'asc' }, take: 500 });
      return { userIds: readers.map(({ id }) => id) };
    },
  };
}
