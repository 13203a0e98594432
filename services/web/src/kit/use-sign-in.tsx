import { ApiError } from '@portal/client';
import { type ReactNode, useState } from 'react';
import { signIn } from '../api/session.ts';
import { useMessages } from '../i18n/language.ts';
import { codeMessages } from './code-messages.ts';
import { type Bound, TextField } from './fields.tsx';
import { type FormState, useForm } from './use-form.ts';

export function CodeField(props: Bound<string> & { autoFocus?: boolean }): ReactNode {
  const t = useMessages(codeMessages);
  return <TextField {...props} label={t.code} hint={t.hint} autoComplete="one-time-code" autoCapitalize="none" />;
}

interface SignInForm {
  form: FormState<{ login: string; password: string; code: string }>;
  /** Nothing, until the portal has taken the password and asks for a second factor. */
  codeField: ReactNode;
}

export function useSignIn(login: string): SignInForm {
  const [needsCode, setNeedsCode] = useState(false);
  const form = useForm({
    initial: { login, password: '', code: '' },
    async submit({ code, ...credentials }) {
      try {
        await signIn({ ...credentials, code: code.trim() || undefined });
      } catch (error) {
        if (needsCode || !(error instanceof ApiError && error.code === 'code-needed')) throw error;
        setNeedsCode(true);
      }
    },
  });
  return { form, codeField: needsCode && <CodeField {...form.field('code')} autoFocus /> };
}
