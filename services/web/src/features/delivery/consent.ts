import type { operations, Schemas } from '@portal/client';
import type { OnceHeaders } from '../../kit/index.ts';
import { api } from '../../kit/index.ts';

type Consent = NonNullable<operations['consentToDelivery']['requestBody']>['content']['application/json'];

/** Waits a moment for the procedure, so that the page can nearly always show how it ended. */
export const consentToDelivery = (body: Consent = {}, headers?: OnceHeaders): Promise<Schemas['Procedure']> =>
  api.post('/delivery-consents', { body, headers: { ...headers, Prefer: 'wait=10' } });
