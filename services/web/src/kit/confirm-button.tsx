import { type ReactNode, useState } from 'react';
import { type OnceHeaders, useAction } from '../api/action.ts';
import { useMessages } from '../i18n/language.ts';
import { Button } from './buttons.tsx';
import { Dialog } from './dialog.tsx';
import { messages } from './messages.ts';
import { Problem } from './problem.tsx';

interface ConfirmButtonProps {
  label: string;
  question: string;
  act(headers: OnceHeaders): Promise<unknown>;
  onDone?(): unknown;
  /** The consequences. */
  children?: ReactNode;
}

/** For a step that cannot be taken back: asks first. */
export function ConfirmButton({ label, question, act, onDone, children }: ConfirmButtonProps): ReactNode {
  const t = useMessages(messages);
  const [asking, setAsking] = useState(false);
  const action = useAction(
    (_: undefined, headers) => act(headers),
    () => {
      setAsking(false);
      return onDone?.();
    },
  );
  const close = () => {
    setAsking(false);
    action.reset();
  };
  return (
    <>
      <Button kind="secondary" onClick={() => setAsking(true)}>
        {label}
      </Button>
      {asking && (
        <Dialog title={question} onClose={close}>
          {children && <div>{children}</div>}
          <Problem error={action.error} />
          <div className="row">
            <Button kind="secondary" onClick={close}>
              {t.cancel}
            </Button>
            <Button kind="danger" busy={action.isPending} onClick={() => action.mutate(undefined)}>
              {label}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
