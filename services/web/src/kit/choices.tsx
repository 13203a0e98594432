import type { ReactNode } from 'react';
import { type Bound, Field, type Labelled, useField } from './fields.tsx';

type ChoiceProps<Value extends string> = Bound<Value> &
  Labelled & { options: readonly { value: NoInfer<Value>; label: string; hint?: ReactNode }[] };

export function Select<Value extends string>({
  name,
  value,
  onChange,
  options,
  ...labelled
}: ChoiceProps<Value>): ReactNode {
  return (
    <Field {...labelled}>
      {(control) => (
        <select {...control} name={name} value={value} onChange={({ target }) => onChange(target.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Radios<Value extends string>({ value, onChange, options, ...labelled }: ChoiceProps<Value>): ReactNode {
  const { control, title, notes, className } = useField(labelled);
  return (
    <fieldset className={className} aria-describedby={control['aria-describedby']}>
      <legend>{title}</legend>
      {notes}
      {options.map((option, index) => (
        <label key={option.value} className="choice">
          <input
            type="radio"
            id={index === 0 ? control.id : undefined}
            data-label={labelled.label}
            name={control.id}
            value={option.value}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>
            {option.label}
            {option.hint && <span className="caption">{option.hint}</span>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

export function Checkbox({ name, value, onChange, ...labelled }: Bound<boolean> & Labelled): ReactNode {
  const { control, title, notes, className } = useField(labelled);
  return (
    <div className={className}>
      <label className="choice">
        <input
          type="checkbox"
          {...control}
          name={name}
          checked={value}
          onChange={({ target }) => onChange(target.checked)}
        />
        <span>{title}</span>
      </label>
      {notes}
    </div>
  );
}

type CheckboxesProps<Value> = Bound<Value[]> & Labelled & { options: { value: Value; label: string }[] };

export function Checkboxes<Value extends string>({
  value: chosen,
  onChange,
  options,
  ...labelled
}: CheckboxesProps<Value>): ReactNode {
  const { control, title, notes, className } = useField(labelled);
  return (
    <fieldset className={className} {...control} tabIndex={-1}>
      <legend>{title}</legend>
      {notes}
      {options.map(({ value, label }) => (
        <label key={value} className="choice">
          <input
            type="checkbox"
            checked={chosen.includes(value)}
            onChange={({ target }) => onChange(target.checked ? [...chosen, value] : chosen.filter((v) => v !== value))}
          />
          <span>{label}</span>
        </label>
      ))}
    </fieldset>
  );
}
