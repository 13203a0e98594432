import { type FileWithPath, fromEvent } from 'file-selector';
import { type ChangeEvent, type ReactNode, type SyntheticEvent, useRef, useState } from 'react';
import { Button, Field, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export const nameOf = ({ path, name }: FileWithPath): string => (path ?? name).replace(/^\.?\//, '');

const isDeclaration = ({ name }: File) => /^[^.].*\.(xml|xades|zip)$/i.test(name);
const collator = new Intl.Collator('pl', { numeric: true });

/** Unlike the kit's `FileDrop`, it walks folders, and hands over all that it finds at once. */
export function FolderDrop({ onFiles }: { onFiles(files: FileWithPath[], skipped: number): void }): ReactNode {
  const t = useMessages(messages).filing;
  const folder = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  const [fault, setFault] = useState<'nothing' | 'unreadable'>();

  async function take(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    setOver(false);
    const found = (await fromEvent(event).catch(() => undefined)) as FileWithPath[] | undefined;
    if (!found) return setFault('unreadable');
    const files = found.filter(isDeclaration).sort((a, b) => collator.compare(nameOf(a), nameOf(b)));
    setFault(files.length > 0 ? undefined : 'nothing');
    if (files.length > 0) onFiles(files, found.length - files.length);
  }
  async function onChange(event: ChangeEvent<HTMLInputElement>): Promise<void> {
    await take(event);
    event.target.value = '';
  }

  return (
    <>
      <Field label={t.files} error={fault && t[fault]}>
        {(control) => (
          <div className={over ? 'drop over' : 'drop'}>
            <input
              type="file"
              {...control}
              accept=".xml,.xades,.zip"
              multiple
              onDragEnter={() => setOver(true)}
              onDragLeave={() => setOver(false)}
              onDragOver={(event) => event.preventDefault()}
              onDrop={take}
              onChange={onChange}
            />
            <p>
              {t.drop} <span className="link">{t.choose}</span>
            </p>
          </div>
        )}
      </Field>
      <input ref={folder} type="file" hidden {...{ webkitdirectory: '' }} onChange={onChange} />
      <Button kind="secondary" onClick={() => folder.current?.click()}>
        {t.chooseFolder}
      </Button>
    </>
  );
}
