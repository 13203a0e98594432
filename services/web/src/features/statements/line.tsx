import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { byId, Page, PageFor, useGet, useMessages } from '../../kit/index.ts';
import { LineTable } from './lines.tsx';
import { messages } from './messages.ts';

/** The source of an entry in the journal. */
export default function LinePage(): ReactNode {
  const [t, { id = '' }] = [useMessages(messages), useParams()];
  return (
    <PageFor query={useGet('/ledger/lines/{id}', byId(id))}>
      {(line) => (
        <Page title={t.line(line.line)} back={{ to: `/desk/statements/${line.importId}`, label: t.wholeImport }} wide>
          <LineTable lines={[line]} isPosted />
        </Page>
      )}
    </PageFor>
  );
}
