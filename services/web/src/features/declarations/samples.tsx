import type { ReactNode } from 'react';
import {
  api,
  Button,
  Card,
  DownloadButton,
  Problem,
  useAccount,
  useAction,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { messages } from './messages.ts';

/** In the sandbox, where a visitor has no declaration to hand. */
export function Samples({ onFile }: { onFile(file: File): void }): ReactNode {
  const t = useMessages(messages).samples;
  const { name, holder } = useAccount().account;
  const period = usePortal().today.slice(0, 7);
  const sample = () => {
    const amount = 100 + Math.floor(Math.random() * 1900);
    const identifier = holder?.pesel ?? holder?.nip ?? '';
    return api.post('/sandbox/declarations', { body: { identifier, name: name.slice(0, 200), period, amount } });
  };
  const take = useAction(async (spoilt: boolean) => {
    const file = await sample();
    return spoilt ? new File([(await file.text()).replace(/<Kwota>\d+/, '$&,50 zł')], file.name) : file;
  }, onFile);
  return (
    <Card title={t.title}>
      <p>{t.lead}</p>
      <div className="row">
        <Button kind="secondary" busy={take.isPending} onClick={() => take.mutate(false)}>
          {t.sound}
        </Button>
        <Button kind="secondary" busy={take.isPending} onClick={() => take.mutate(true)}>
          {t.spoilt}
        </Button>
        <DownloadButton kind="link" file={sample}>
          {t.download}
        </DownloadButton>
      </div>
      <Problem error={take.error} />
    </Card>
  );
}
