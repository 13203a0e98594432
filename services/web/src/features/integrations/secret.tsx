import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export function Secret({ text }: { text: string }): ReactNode {
  const t = useMessages(messages);
  const copy = useMutation({ mutationFn: () => navigator.clipboard.writeText(text) });
  return (
    <>
      <pre>{text}</pre>
      <div className="row">
        <Button onClick={() => copy.mutate()}>{t.copy}</Button>
        <span role="status">{copy.isError ? t.notCopied : copy.isSuccess && t.copied}</span>
      </div>
    </>
  );
}
