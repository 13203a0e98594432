import { routesOf } from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import type { Profile } from '../generated/client.ts';
import { identityProblem } from '../problems.ts';
import { hashPassword, isAnswer, newPassword, securityQuestion, typedLogin } from '../profiles/credentials.ts';
import { linkToken, linkWith, type OwnedLink, sendLink, spendLink } from '../profiles/links.ts';
import { refuseIfBarred, replacePassword } from '../profiles/store.ts';

const route = routesOf<Deps>();

const answersPerLink = 5;

async function openRecovery(deps: Deps, token: string): Promise<OwnedLink & { profile: Profile }> {
  const link = await linkWith(deps, token, ['recovery']);
  const { profile } = link.credential;
  if (link.spent || link.attempts >= answersPerLink || !profile) throw identityProblem('link-not-valid');
  await refuseIfBarred(deps, profile);
  return { ...link, profile };
}

export const recoveryRoutes = [
  route({
    id: 'startRecovery',
    method: 'post',
    path: '/recoveries',
    summary: 'Send a link for setting a new password',
    description: 'The answer is the same whether or not the login exists.',
    who: 'public',
    body: z.strictObject({ login: typedLogin }),
    status: 202,
    async handle({ db, transact, throttles }, { body, client }) {
      await throttles.address.take(client.address);
      await throttles.mail.take(`recovery ${body.login}`);
      const credential = await db.credential.findUnique({ where: { login: body.login }, include: { profile: true } });
      if (!credential?.profile || !credential.email) return;
      const link = { accountId: credential.profile.id, credentialId: credential.id, email: credential.email };
      await transact((tx, outbox) => sendLink(tx, outbox, { ...link, purpose: 'recovery' }));
    },
  }),
  route({
    id: 'showRecoveryQuestion',
    method: 'post',
    path: '/recoveries/question',
    summary: 'The security question, for whoever holds the link',
    who: 'public',
    body: z.strictObject({ token: linkToken }),
    reply: z.object({ question: z.string() }),
    handle: async (deps, { body }) => ({ question: (await openRecovery(deps, body.token)).credential.question ?? '' }),
  }),
  route({
    id: 'finishRecovery',
    method: 'post',
    path: '/recoveries/completion',
    summary: 'Set a new password, with the link and the answer',
    who: 'public',
    body: z.strictObject({ token: linkToken, answer: securityQuestion.answer, password: newPassword }),
    async handle(deps, { body }) {
      const { id, credential, profile } = await openRecovery(deps, body.token);
      // Counted before it is checked, so that guesses sent at once all count.
      const counted = await deps.db.link.updateMany({
        where: { id, attempts: { lt: answersPerLink } },
        data: { attempts: { increment: 1 } },
      });
      if (counted.count === 0) throw identityProblem('link-not-valid');
      if (!(await isAnswer(credential.answerHash, body.answer))) throw identityProblem('wrong-answer');

      const passwordHash = await hashPassword(body.password);
      await deps.transact(async (tx, outbox) => {
        if (!(await spendLink(tx, id))) throw identityProblem('link-not-valid');
        // Whoever had the old password may have made some.
        await tx.token.deleteMany({ where: { profileId: profile.id } });
        await replacePassword(tx, outbox, { profileId: profile.id, credentialId: credential.id, passwordHash });
      });
    },
  }),
];
