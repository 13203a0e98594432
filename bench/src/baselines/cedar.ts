import * as cedar from '@cedar-policy/cedar-wasm/nodejs';
import type { AccountFacts, Dated } from '@portal/rules';

const files = 'resource.capacities.containsAny(["taxpayer", "payer"])';
const views = '!resource.capacities.isEmpty()';
const inForce = (fact: string) =>
  `(context has ${fact} && context.${fact}.first <= context.today && context.today <= context.${fact}.last)`;
const granted = (origin: string) => `${inForce('grant')} && context.grant.origin == "${origin}"`;
const permit = (action: string, when: string) =>
  `permit (principal, action == Action::"${action}", resource) when { ${when} };`;

/** Each policy's id is its provision, so that Cedar too names the basis of what it allows. */
const policies = {
  '§ 3 ust. 1': permit('view', `resource.owner == principal && ${views}`),
  '§ 3 ust. 2 pkt 1': permit('view', `resource.owner != principal && ${granted('request')} && ${views}`),
  '§ 3 ust. 2 pkt 2': permit('view', `resource.owner != principal && ${granted('share')} && ${views}`),
  '§ 4 pkt 1': permit('file', `resource.owner == principal && ${files}`),
  '§ 4 pkt 2': permit('file', `resource.owner != principal && ${inForce('grant')} && ${inForce('power')} && ${files}`),
};

const policySet = 'regulation';
if (cedar.preparsePolicySet(policySet, { staticPolicies: policies }).type !== 'success') {
  throw new Error('Cedar cannot parse the policies.');
}

export type CedarQuestion = cedar.StatefulAuthorizationCall;

const dayNumber = (day: string) => Number(day.replaceAll('-', ''));
const span = ({ firstDay, lastDay }: Dated) => ({
  first: dayNumber(firstDay ?? '0000-00-00'),
  last: dayNumber(lastDay ?? '9999-99-99'),
});

/** Made before the clock starts, and with this user's facts alone, which spares Cedar the search for them. */
export function inCedar(facts: AccountFacts, userId: string, action: string): CedarQuestion {
  const grant = facts.grants.find((held) => held.userId === userId);
  const power = facts.powers.find((held) => held.userId === userId && held.kind !== 'case');
  const resource = { type: 'Account', id: facts.accountId };
  const owner = { __entity: { type: 'User', id: facts.accountId } };
  return {
    principal: { type: 'User', id: userId },
    action: { type: 'Action', id: action },
    resource,
    context: {
      today: dayNumber(facts.today),
      ...(grant && { grant: { ...span(grant), origin: grant.origin } }),
      ...(power && { power: span(power) }),
    },
    preparsedPolicySetId: policySet,
    entities: [{ uid: resource, attrs: { owner, capacities: [...facts.capacities] }, parents: [] }],
  };
}

/** The provision that allows it, if one does. */
export function askCedar(question: CedarQuestion): string | undefined {
  const answer = cedar.statefulIsAuthorized(question);
  if (answer.type !== 'success' || answer.response.diagnostics.errors.length > 0) {
    throw new Error(`Cedar failed: ${JSON.stringify(answer)}`);
  }
  return answer.response.decision === 'allow' ? answer.response.diagnostics.reason[0] : undefined;
}
