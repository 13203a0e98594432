import type { Schemas } from '@portal/client';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { api, apiWithProgress, byId } from '../api/client.ts';
import { usePortal } from '../api/session.ts';
import { useFormats, useMessages } from '../i18n/language.ts';
import { Button, DownloadButton } from './buttons.tsx';
import type { Bound, Labelled } from './fields.tsx';
import { FileDrop } from './file-drop.tsx';
import { messages } from './messages.ts';
import { Problem } from './problem.tsx';

type Stored = Schemas['File'];

export function FileList({ files, onRemove }: { files: readonly Stored[]; onRemove?(file: Stored): void }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  if (files.length === 0) return null;
  return (
    <ul className="files">
      {files.map((file) => (
        <li key={file.id} className="row">
          <DownloadButton kind="link" file={() => api.get('/files/{id}', byId(file.id))}>
            {file.name}
          </DownloadButton>
          <span className="muted">{format.size(file.size)}</span>
          {onRemove && (
            <Button kind="link" aria-label={`${t.remove} ${file.name}`} onClick={() => onRemove(file)}>
              {t.remove}
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}

/** A field whose value is the files uploaded so far: send their ids. With `single`, a new file replaces the last. */
export function Attachments({
  value,
  onChange,
  single,
  ...labelled
}: Bound<Stored[]> & Labelled & { single?: boolean }): ReactNode {
  const [progress, setProgress] = useState<number>();
  const [failures, setFailures] = useState<{ name: string; error: Error }[]>([]);
  // Uploads end later than the render that began them.
  const latest = useRef(value);
  latest.current = value;
  const change = (files: Stored[]) => {
    latest.current = files;
    onChange(files);
  };
  const remove = ({ id }: Stored) => {
    change(latest.current.filter((file) => file.id !== id));
    api.delete('/files/{id}', byId(id)).catch(() => {}); // it is off the form either way
  };
  const upload = useMutation({
    scope: { id: 'attachments' },
    mutationFn: (file: File) =>
      apiWithProgress(setProgress).post('/files', {
        body: file,
        headers: { 'File-Name': encodeURIComponent(file.name) },
      }),
    onMutate: () => setFailures([]),
    onSuccess(stored) {
      const others = latest.current.filter(({ id }) => id !== stored.id);
      if (single) others.forEach(remove);
      change(single ? [stored] : [...others, stored]);
    },
    onError: (error, { name }) => setFailures((before) => [...before, { name, error }]),
    onSettled: () => setProgress(undefined),
  });

  return (
    <div className="stack tight">
      <FileDrop
        {...labelled}
        multiple={!single}
        limitMb={usePortal().limitsMb.attachment}
        progress={progress}
        onFile={upload.mutate}
      />
      {failures.map(({ name, error }) => (
        <div key={name}>
          <strong>{name}</strong>
          <Problem error={error} />
        </div>
      ))}
      <FileList files={value} onRemove={remove} />
    </div>
  );
}
