import { createPortalClient } from '@portal/client';
import { addDays } from '@portal/rules';

/** A token of this user's for these accounts, with a client that uses it. */
export async function tokenFor(portal, user, accounts, actions = ['view', 'file'], days = 30) {
  const body = {
    name: 'Program',
    accountIds: accounts.map(({ id }) => id),
    actions,
    lastDay: addDays(await portal.today(), days),
  };
  const made = await user.api.post('/tokens', { body });
  return { ...made, api: createPortalClient({ url: portal.url, token: made.token, language: () => 'en' }) };
}
