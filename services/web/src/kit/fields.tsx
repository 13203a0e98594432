import { type ComponentProps, type ReactNode, useId } from 'react';
import { useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

/** What `form.field(name)` gives. A field outside a form needs only `value` and `onChange`. */
export interface Bound<Value> {
  id?: string;
  name?: string;
  value: Value;
  onChange(value: Value): void;
  error?: string;
}

export interface Labelled {
  id?: string;
  label: string;
  hint?: ReactNode;
  optional?: boolean;
  error?: string;
}

interface Control {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
  /** The error summary names the field by this. */
  'data-label': string;
}

/** The parts of any field, tied together for a screen reader. */
export function useField({ id: given, label, hint, optional, error }: Labelled) {
  const t = useMessages(messages);
  const own = useId();
  const id = given ?? own;
  const control: Control = {
    id,
    'aria-describedby': hint || error ? `${id}-notes` : undefined,
    'aria-invalid': error ? true : undefined,
    'data-label': label,
  };
  const title = (
    <>
      {label} {optional && <span className="muted">{t.optional}</span>}
    </>
  );
  const notes = (hint || error) && (
    <div id={`${id}-notes`}>
      {hint && <p className="muted">{hint}</p>}
      {error && (
        <p className="field-error">
          <span className="visually-hidden">{t.error}</span> {error}
        </p>
      )}
    </div>
  );
  return { control, title, notes, className: error ? 'field invalid' : 'field' };
}

export function Field({ children, ...labelled }: Labelled & { children(control: Control): ReactNode }): ReactNode {
  const { control, title, notes, className } = useField(labelled);
  return (
    <div className={className}>
      <label htmlFor={control.id}>{title}</label>
      {notes}
      {children(control)}
    </div>
  );
}

type TextProps<Tag extends 'input' | 'textarea'> = Bound<string> &
  Labelled &
  Omit<ComponentProps<Tag>, keyof Bound<string>>;

/** Also for `type="date"`, whose value is a `YYYY-MM-DD` day. `short` suits a number or a code. */
export function TextField({
  id,
  label,
  hint,
  optional,
  error,
  onChange,
  short,
  ...rest
}: TextProps<'input'> & { short?: boolean }): ReactNode {
  return (
    <Field {...{ id, label, hint, optional, error }}>
      {(control) => (
        <input
          className={short ? 'short' : undefined}
          {...rest}
          {...control}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

export function TextArea({ id, label, hint, optional, error, onChange, ...rest }: TextProps<'textarea'>): ReactNode {
  return (
    <Field {...{ id, label, hint, optional, error }}>
      {(control) => <textarea rows={6} {...rest} {...control} onChange={({ target }) => onChange(target.value)} />}
    </Field>
  );
}
