import { useMutation } from '@tanstack/react-query';
import type { ComponentProps, ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router';
import { Problem } from './problem.tsx';

type Kind = 'primary' | 'secondary' | 'danger' | 'link';

const classOf = (kind: Kind): string => (kind === 'link' ? kind : `button ${kind}`);

/** A busy button ignores clicks but is not disabled, which would drop the focus. */
export function Button({
  kind = 'primary',
  busy,
  onClick,
  ...rest
}: ComponentProps<'button'> & { kind?: Kind; busy?: boolean }): ReactNode {
  return (
    <button
      type="button"
      className={classOf(kind)}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  );
}

export function ButtonLink({ kind = 'primary', ...rest }: LinkProps & { kind?: Kind }): ReactNode {
  return <Link className={classOf(kind)} {...rest} />;
}

function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface DownloadButtonProps {
  file(): Promise<File> | File;
  kind?: Kind;
  children: ReactNode;
}

/** Not a plain link, so that a refusal or a lapsed session shows on the page. */
export function DownloadButton({ file, kind = 'secondary', children }: DownloadButtonProps): ReactNode {
  const download = useMutation({ mutationFn: async () => saveFile(await file()) });
  return (
    <>
      <Button kind={kind} busy={download.isPending} onClick={() => download.mutate()}>
        <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
          <path d="M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10" />
        </svg>
        {children}
      </Button>
      <Problem error={download.error} />
    </>
  );
}
