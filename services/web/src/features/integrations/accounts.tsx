import type { ReactNode } from 'react';
import { Checkbox, Checkboxes, type FormState, Loaded, useMessages, useMyAccounts } from '../../kit/index.ts';
import { messages } from './messages.ts';

interface AccountChoiceProps {
  form: Pick<FormState<{ all: boolean; accountIds: string[] }>, 'field'>;
  allHint: string;
}

export function AccountChoice({ form, allHint }: AccountChoiceProps): ReactNode {
  const [t, mine, all] = [useMessages(messages), useMyAccounts(), form.field('all')];
  return (
    <>
      <Checkbox {...all} label={t.allAccounts} hint={allHint} />
      {!all.value && (
        <Loaded query={mine}>
          {(accounts) => (
            <Checkboxes
              {...form.field('accountIds')}
              label={t.accounts}
              options={accounts.map(({ id, name }) => ({ value: id, label: name }))}
            />
          )}
        </Loaded>
      )}
    </>
  );
}

/** A few accounts by name, and more by their number. None means all. */
export function AccountNames({ ids }: { ids: string[] }): ReactNode {
  const [t, { data: mine }] = [useMessages(messages), useMyAccounts()];
  if (ids.length === 0) return t.allAccounts;
  const names = ids.length > 3 ? [] : ids.flatMap((id) => mine?.find((account) => account.id === id)?.name ?? []);
  return names.length === ids.length ? names.join(', ') : t.accountCount(ids.length);
}
