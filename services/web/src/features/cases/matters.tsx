import type { ReactNode } from 'react';
import { type Bound, Loaded, Select, useFormats, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

const useMatters = () => useGet('/matters', undefined, { staleTime: 60_000 });

export function MatterName({ code }: { code: string }): ReactNode {
  const { text } = useFormats();
  const name = useMatters().data?.items.find((matter) => matter.code === code)?.name;
  return name ? text(name) : code;
}

/** The office works in every matter. A user can choose only those that the portal covers (§ 12). */
export function MatterField({
  listedOnly,
  ...field
}: Bound<string> & { listedOnly?: boolean; hint?: ReactNode }): ReactNode {
  const [t, { text }] = [useMessages(messages), useFormats()];
  return (
    <Loaded query={useMatters()}>
      {({ items }) => {
        const options = items
          .filter(({ listed }) => listed || !listedOnly)
          .map(({ code, name, listed }) => ({
            value: code,
            label: listed ? text(name) : `${text(name)} ${t.unlisted}`,
          }));
        return <Select {...field} label={t.matter} options={[{ value: '', label: t.chooseMatter }, ...options]} />;
      }}
    </Loaded>
  );
}
