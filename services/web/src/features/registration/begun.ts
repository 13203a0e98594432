import { keptStore } from '../../kit/index.ts';

export interface Begun {
  id: string;
  token: string;
  accepted?: boolean;
  email?: string;
}

/** Kept for this tab only: once the signature is verified, whoever holds the token chooses the password. */
export const begun = keptStore<Begun>('registration', 'sessionStorage');

export const paramsOf = ({ id, token }: Begun) => ({ path: { id }, header: { 'registration-token': token } });
