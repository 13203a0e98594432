import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { startReceiver } from '../../../../test/support/receiver.ts';
import { post } from './post.ts';
import { addressFor } from './targets.ts';

const strict = { allowed: [], internet: true };
const loopbackAllowed = { allowed: ['127.0.0.1/32'], internet: true };
const resolvingTo =
  (...addresses) =>
  async () =>
    addresses;

// `addressFor` only judges: nothing here connects to these addresses.
test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '0.0.0.0',
  '224.0.0.1',
  '::1',
  '::',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '::10.0.0.1',
  '64:ff9b::a00:1',
  '2002:a00:1::',
])('a name that resolves to %s is refused, even beside a public address', async (address) => {
  expect(await addressFor(strict, new URL('https://hook.test/'), resolvingTo('9.9.9.9', address))).toBeUndefined();
});

test.each([
  'https://localhost/',
  'https://a.localhost./',
  'https://2130706433/',
  'https://0x7f.1/',
  'https://[::ffff:127.0.0.1]/',
  'http://hook.test/',
])('%s is refused whatever DNS says', async (url) =>
  expect(await addressFor(strict, new URL(url), resolvingTo('9.9.9.9'))).toBeUndefined(),
);

test('a public HTTPS address is taken, unless the operator has shut the internet out', async () => {
  const judge = (policy) => addressFor(policy, new URL('https://hook.test/'), resolvingTo('9.9.9.9'));
  expect([await judge(strict), await judge({ ...strict, internet: false })]).toEqual(['9.9.9.9', undefined]);
});

let receiver;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.stop());

const message = () => ({
  url: `http://hook.test:${receiver.port}/hook`,
  secret: 'whsec_c2VjcmV0',
  id: 'id',
  payload: '{}',
});

test('nothing is sent to a loopback address unless the operator allows it, and then to the address that was checked', async () => {
  const otherRange = { allowed: ['127.0.0.2/32'], internet: true };
  expect(await post(message(), otherRange, resolvingTo('127.0.0.1'))).toEqual({ failure: 'target-refused' });
  expect(receiver.received).toEqual([]);

  expect(await post(message(), loopbackAllowed, resolvingTo('127.0.0.1'))).toEqual({ status: 204 });
  expect(receiver.received[0].headers.host).toBe(`hook.test:${receiver.port}`);
});

test('a redirect is not followed', async () => {
  receiver.status = 307;
  expect(await post(message(), loopbackAllowed, resolvingTo('127.0.0.1'))).toEqual({
    status: 307,
    failure: 'redirect-not-followed',
  });
  expect(receiver.received.map(({ path }) => path)).toEqual(['/hook']);
});
