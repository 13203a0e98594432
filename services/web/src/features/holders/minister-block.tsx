import type { ReactNode } from 'react';
import {
  api,
  BasisLink,
  ButtonLink,
  byId,
  ConfirmButton,
  DownloadButton,
  Loaded,
  Notice,
  onAccount,
  useFormats,
  useGet,
  useMessages,
  useProfile,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

/** § 11: all staff see the block, and only the minister places or lifts it. */
export function MinisterBlock({ accountId }: { accountId: string }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const isMinister = useProfile().role === 'minister';
  return (
    <Loaded query={useGet('/accounts/{accountId}/access', onAccount(accountId))}>
      {({ items }) => {
        const block = items.find(({ kind }) => kind === 'minister');
        if (!block) {
          return (
            isMinister && (
              <ButtonLink kind="secondary" to={`/desk/holders/${accountId}/block`}>
                {t.block}
              </ButtonLink>
            )
          );
        }
        return (
          <Notice tone="bad" title={t.blocked}>
            <div className="stack tight">
              <p className="typed">{block.reason}</p>
              <p>
                {format.instant(block.beganAt)}, {block.beganBy.name} <BasisLink basis="§ 11" />
              </p>
              <div className="row">
                {isMinister && (
                  <ConfirmButton
                    label={t.unblock}
                    question={t.unblockQuestion}
                    act={() => api.delete('/accounts/{accountId}/blocks/minister', onAccount(accountId))}
                  >
                    {t.unblockEffect}
                  </ConfirmButton>
                )}
                <DownloadButton kind="link" file={() => api.get('/documents/{id}/receipt', byId(block.id))}>
                  {t.confirmation}
                </DownloadButton>
              </div>
            </div>
          </Notice>
        );
      }}
    </Loaded>
  );
}
