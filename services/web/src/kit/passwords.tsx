import { type ReactNode, useState } from 'react';
import { useMessages } from '../i18n/language.ts';
import { Button } from './buttons.tsx';
import { type Bound, TextField } from './fields.tsx';
import { messages } from './messages.ts';

/** It can be shown, and so need not be typed twice. */
export function NewPassword(props: Bound<string> & { label: string }): ReactNode {
  const t = useMessages(messages);
  const [shown, setShown] = useState(false);
  return (
    <div className="stack tight">
      <TextField
        {...props}
        hint={t.passwordHint}
        type={shown ? 'text' : 'password'}
        autoComplete="new-password"
        spellCheck={false}
      />
      <Button kind="link" onClick={() => setShown(!shown)}>
        {shown ? t.hidePassword : t.showPassword}
      </Button>
    </div>
  );
}

/** What a change of credentials is confirmed with. */
export function CurrentPassword(props: Bound<string>): ReactNode {
  const t = useMessages(messages);
  return <TextField {...props} label={t.currentPassword} type="password" autoComplete="current-password" />;
}
