import { randomUUID } from 'node:crypto';
import { byId, type RequestContext, randomToken, routesOf, sha256 } from '@portal/platform';
import { endOfWait, languages } from '@portal/rules';
import { workflowFor, workflowIdOf } from '@portal/workflows';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { identityProblem } from '../problems.ts';
import {
  claimLogin,
  email,
  hashAnswer,
  hashPassword,
  newLogin,
  newPassword,
  securityQuestion,
} from '../profiles/credentials.ts';
import { sendLink } from '../profiles/links.ts';
import { registrationOut, show, showAtRest } from './show.ts';
import { issueStatements, type Signer, signerOf } from './statements.ts';
import { advance, registrationWith, releaseLogin } from './store.ts';

const route = routesOf<Deps>();

const tokenHeader = z.object({
  'registration-token': z.string().describe('From the reply that began the registration.'),
});

const byItsOwner = {
  who: 'public',
  params: byId,
  headers: tokenHeader,
  guard: (deps: Deps, { params, headers }: RequestContext<'public', typeof byId, undefined, typeof tokenHeader>) =>
    registrationWith(deps, params.id, headers['registration-token']),
} as const;

export const registrationRoutes = [
  route({
    id: 'startRegistration',
    method: 'post',
    path: '/registrations',
    summary: 'Begin opening a profile (§ 2 ust. 2)',
    who: 'public',
    status: 201,
    reply: registrationOut.extend({
      token: z.string().describe('Send it as `Registration-Token` at each later step.'),
    }),
    async handle({ transact, clock, config, settings, throttles }, { client }) {
      await throttles.address.take(client.address);
      const [id, token, startedAt] = [randomUUID(), randomToken(), clock.now()];
      const expiresAt = endOfWait(startedAt, settings.PORTAL_REGISTRATION_DAYS);
      const issued = issueStatements({ id, portal: config.PUBLIC_URL, issuedAt: startedAt, mode: config.mode });
      const registration = await transact((tx, outbox) => {
        outbox.start(workflowFor('registration', { id, expiresAt: expiresAt.getTime() }));
        return tx.registration.create({
          data: {
            id,
            tokenHash: sha256(token),
            state: 'awaiting-signature',
            statements: new Uint8Array(issued),
            startedAt,
            expiresAt,
          },
        });
      });
      return { ...show(registration), token };
    },
  }),
  route({
    ...byItsOwner,
    id: 'getRegistration',
    method: 'get',
    path: '/registrations/{id}',
    summary: 'The state of my registration',
    awaitable: true,
    reply: registrationOut,
    handle: (deps, { params, awaitState }) => showAtRest(deps, params.id, awaitState),
  }),
  route({
    ...byItsOwner,
    id: 'downloadStatements',
    method: 'get',
    path: '/registrations/{id}/statements',
    summary: 'The statements to sign',
    reply: { download: 'application/xml' },
    handle: async (_deps, { guarded }) => ({
      name: 'oswiadczenia.xml',
      mediaType: 'application/xml',
      bytes: guarded.statements,
    }),
  }),
  route({
    ...byItsOwner,
    id: 'uploadSignedStatements',
    method: 'post',
    path: '/registrations/{id}/signature',
    summary: 'Send the statements, signed with a qualified certificate or a trusted profile',
    body: { mediaType: 'application/xml', limit: 'PORTAL_JSON_LIMIT_MB' },
    status: 202,
    awaitable: true,
    reply: registrationOut,
    async handle(deps, { guarded: { id, statements: issued }, body, client, awaitState }) {
      await deps.throttles.address.take(client.address);
      const signer = await signerOf(body, issued, deps.trust);
      const registration = await advance(deps, id, ['awaiting-signature'], async (_registration, _tx, outbox) => {
        outbox.nudge(workflowIdOf('registration', id));
        return { state: 'verifying', signer, signedStatements: new Uint8Array(body) };
      });
      if ((registration.signer as Signer | null)?.identifier !== signer.identifier) throw identityProblem('wrong-step');
      return showAtRest(deps, id, awaitState);
    },
  }),
  route({
    ...byItsOwner,
    id: 'chooseCredentials',
    method: 'put',
    path: '/registrations/{id}/credentials',
    summary: 'Choose a login, password, security question and e-mail address',
    description: 'Sends a link to that address. Until it is followed, sending this again replaces everything.',
    body: z.strictObject({
      login: newLogin,
      password: newPassword,
      ...securityQuestion,
      email,
      language: z.enum(languages).optional(),
      newsConsent: z.boolean().default(false).describe('§ 2 ust. 3'),
    }),
    reply: registrationOut,
    async handle(deps, { guarded: { id, credentialId: earlier }, body: { password, answer, ...chosen }, language }) {
      if (earlier) await deps.throttles.mail.take(id);
      const [passwordHash, answerHash] = await Promise.all([hashPassword(password), hashAnswer(answer)]);
      const registration = await advance(
        deps,
        id,
        ['awaiting-credentials', 'awaiting-email'],
        async (before, tx, outbox) => {
          await releaseLogin(tx, before);
          await claimLogin(tx, chosen.login);
          const { id: credentialId } = await tx.credential.create({
            data: { language, ...chosen, passwordHash, answerHash },
          });
          await sendLink(tx, outbox, {
            accountId: before.holderId ?? '',
            credentialId,
            purpose: 'registration',
            email: chosen.email,
          });
          return { state: 'awaiting-email', credentialId };
        },
      );
      if (registration.state !== 'awaiting-email') throw identityProblem('wrong-step');
      return show(registration);
    },
  }),
];
