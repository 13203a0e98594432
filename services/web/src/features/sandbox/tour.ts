import type { Reply } from '@portal/client';
import { type NavigateFunction, useNavigate } from 'react-router';
import { api, keptStore, signIn, useAction } from '../../kit/index.ts';

export type DemoPerson = Reply<'get', '/sandbox/demo-logins'>['items'][number];

export const steps = ['ask', 'agree', 'record', 'file'] as const;

export interface Place {
  step: number;
  /** Of Jan's request, once it has been seen. */
  workflowId?: string;
}

export const tour = keptStore<Place>('tour', 'sessionStorage');

export function castOf(people: DemoPerson[] = []): Record<'jan' | 'anna' | 'clerk', DemoPerson> | undefined {
  const [jan, anna] = ['Jan ', 'Anna '].map((start) => people.find(({ name }) => name.startsWith(start)));
  const clerk = people.find(({ role }) => role === 'clerk');
  return jan && anna && clerk && { jan, anna, clerk };
}

/** Leaves the open page first: it belongs to the person who was signed in. */
async function become(person: DemoPerson, navigate: NavigateFunction): Promise<void> {
  if (location.pathname !== '/sandbox') await navigate('/sandbox');
  await signIn(person);
}

/** Signs in as whoever acts in a step, and opens the page on which they do. */
export function useGoToStep(): ReturnType<typeof useAction<void, number>> {
  const navigate = useNavigate();
  return useAction(async (step: number) => {
    const cast = castOf((await api.get('/sandbox/demo-logins')).items);
    const name = steps[step];
    if (!cast || !name) return tour.set(null);
    const { jan, anna, clerk } = cast;
    await become({ ask: jan, agree: anna, record: clerk, file: jan }[name], navigate);
    tour.set({ ...(step > 0 && tour.get()), step });

    const [givenName, surname] = anna.name.split(' ');
    if (name === 'ask')
      return navigate('/access/request', { state: { claim: { givenName, surname, identifier: anna.identifier } } });
    if (name === 'agree') return navigate('/');
    if (name === 'record') return navigate('/desk/papers/new/power');
    const account = (await api.get('/accounts')).items.find((candidate) => candidate.name === anna.name);
    return navigate(account ? `/accounts/${account.id}/declarations` : '/accounts');
  });
}
