import type { Bench } from '../bench.ts';
import { reads } from '../country/uses.ts';
import { check, connect } from '../http.ts';
import { flatOut } from '../load.ts';
import { rounded } from '../statistics.ts';
import { watchMemory } from './memory.ts';

const clients = 2000;

/** Far more clients than the portal takes at once, none of which heeds `Retry-After`. */
export async function overload(bench: Bench): Promise<string[]> {
  const country = await bench.country();
  const [http, next] = [connect(country.url), reads(country)];
  let shed = 0;
  async function insist(): Promise<void> {
    const { call, verify } = next();
    const answer = await http.send(call);
    if (answer.status !== 503) return verify(answer);
    check(Number(answer.retryAfter) > 0, 'a 503 has no Retry-After', answer);
    shed++;
  }

  const seconds = 2 * bench.rounds * bench.seconds;
  const { result, samples } = await watchMemory(country, flatOut(insist, { clients, seconds })).finally(http.close);
  await country.settle();
  const third = Math.ceil(samples.length / 3);
  const peaks = [0, 1, 2].map((part) => Math.max(...samples.slice(part * third, (part + 1) * third)));
  const [served, refused] = [result.length - shed, shed].map((count) => rounded(count / seconds));
  return [
    `${clients} clients for ${seconds} s: ${served} served and ${refused} shed a second; at most ${peaks.join(', ')} MB in each third.`,
  ];
}
