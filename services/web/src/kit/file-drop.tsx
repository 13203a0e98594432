import { type ReactNode, useState } from 'react';
import { useMessages } from '../i18n/language.ts';
import { Field, type Labelled } from './fields.tsx';
import { messages } from './messages.ts';

export function Progress({ fraction }: { fraction: number }): ReactNode {
  const t = useMessages(messages);
  return (
    <label className="progress">
      {fraction < 1 ? t.sending : t.checking}
      <progress value={fraction < 1 ? fraction : undefined} />
    </label>
  );
}

interface FileDropProps extends Labelled {
  onFile(file: File): void;
  accept?: string;
  multiple?: boolean;
  /** A larger file is refused before it is sent. */
  limitMb?: number;
  /** From 0 to 1 while a file is on its way, as `apiWithProgress` tells it. */
  progress?: number;
}

export function FileDrop({
  onFile,
  accept,
  multiple,
  limitMb,
  progress,
  error,
  ...labelled
}: FileDropProps): ReactNode {
  const t = useMessages(messages);
  const [over, setOver] = useState(false);
  const [refused, setRefused] = useState<string>();

  const take = (files: File[]) => {
    const large = limitMb && files.find(({ size }) => size > limitMb * 2 ** 20);
    setOver(false);
    if (large) return setRefused(t.tooLarge(large.name, limitMb));
    if (files.length > 1 && !multiple) return setRefused(t.oneFile);
    setRefused(undefined);
    for (const file of files) onFile(file);
  };

  return (
    <Field {...labelled} error={refused ?? error}>
      {(control) => (
        <>
          {/* The input covers the box unseen, so dropping, clicking and the keyboard are all the browser's own. */}
          <div className={over ? 'drop over' : 'drop'}>
            <input
              type="file"
              {...control}
              accept={accept}
              multiple={multiple}
              onDragEnter={() => setOver(true)}
              onDragLeave={() => setOver(false)}
              onDragOver={(event) => event.preventDefault()}
              onDrop={(event) => {
                event.preventDefault();
                take([...event.dataTransfer.files]);
              }}
              onChange={({ target }) => {
                take([...(target.files ?? [])]);
                target.value = ''; // so that the same file can be chosen again once it is mended
              }}
            />
            <p>
              {t.drop} <span className="link">{t.choose}</span>
            </p>
            {limitMb && <p className="muted">{t.limit(limitMb)}</p>}
          </div>
          <div role="status">
            {refused && <span className="visually-hidden">{refused}</span>}
            {progress !== undefined && <Progress fraction={progress} />}
          </div>
        </>
      )}
    </Field>
  );
}
