import { type Basis, type Condition, type Decision, decide, refuse } from './decision.ts';
import {
  type AccountFacts,
  attorneysIn,
  hasConsented,
  holdsSigningPower,
  isOwner,
  isPrimaryUser,
  originOfAccess,
} from './facts.ts';

type Needs = Partial<Record<Condition, boolean>>;

const anyCapacity = ({ capacities }: AccountFacts): Needs => ({ capacity: capacities.length > 0 });

const filingCapacity = ({ capacities }: AccountFacts): Needs => ({
  filingCapacity: capacities.includes('taxpayer') || capacities.includes('payer'),
});

/** Names what the holder lacks only to a user who lacks nothing, so that a stranger learns nothing of the holder. */
function decideForOther(basis: Basis, ofUser: Needs, ofHolder: Needs): Decision {
  const decision = decide(basis, ofUser);
  return decision.allowed ? decide(basis, ofHolder) : decision;
}

/** § 3: who may view a person account. */
export function mayViewPerson(facts: AccountFacts, userId: string): Decision {
  if (isOwner(facts, userId)) return decide('§ 3 ust. 1', anyCapacity(facts));
  const origin = originOfAccess(facts, userId);
  const decision = decideForOther('§ 3 ust. 2', { grant: origin !== undefined }, anyCapacity(facts));
  return decision.allowed ? decide(origin === 'request' ? '§ 3 ust. 2 pkt 1' : '§ 3 ust. 2 pkt 2') : decision;
}

/** § 4: who may file on a person account. */
export function mayFileForPerson(facts: AccountFacts, userId: string): Decision {
  if (isOwner(facts, userId)) return decide('§ 4 pkt 1', filingCapacity(facts));
  const grant = originOfAccess(facts, userId) !== undefined;
  return decideForOther('§ 4 pkt 2', { grant, signingPower: holdsSigningPower(facts, userId) }, filingCapacity(facts));
}

/** § 5: who may petition on a person account. An attorney needs no grant. */
export function mayPetitionForPerson(facts: AccountFacts, userId: string, caseId?: string): Decision {
  if (isOwner(facts, userId)) return decide('§ 5 pkt 1', anyCapacity(facts));
  return decideForOther('§ 5 pkt 2', { casePower: attorneysIn(facts, caseId).includes(userId) }, anyCapacity(facts));
}

const entityAccess = { appointment: '§ 7 ust. 1', share: '§ 7 ust. 3 pkt 1', request: '§ 7 ust. 3 pkt 2' } as const;

/** § 7: who may view an entity account. */
export function mayViewEntity(facts: AccountFacts, userId: string): Decision {
  const origin = originOfAccess(facts, userId);
  if (!origin) return refuse('§ 7', 'grant');
  const decision = decide('§ 7', anyCapacity(facts));
  return decision.allowed ? decide(entityAccess[origin]) : decision;
}

/** § 8 pkt 1: who may file on an entity account. */
export function mayFileForEntity(facts: AccountFacts, userId: string): Decision {
  const needs = { primaryUser: isPrimaryUser(facts, userId), signingPower: holdsSigningPower(facts, userId) };
  return decideForOther('§ 8 pkt 1', needs, filingCapacity(facts));
}

/** § 8 pkt 2: who may petition on an entity account. */
export function mayPetitionForEntity(facts: AccountFacts, userId: string, caseId?: string): Decision {
  const needs = {
    primaryUser: isPrimaryUser(facts, userId),
    casePower: attorneysIn(facts, caseId).includes(userId),
    deliveryConsent: hasConsented(facts, userId, caseId),
  };
  return decideForOther('§ 8 pkt 2', needs, anyCapacity(facts));
}

/** § 3 ust. 2, § 7 ust. 3: the manager shares, answers and revokes. Nobody else passes access on. */
export function mayManage(facts: AccountFacts, userId: string): Decision {
  if (facts.kind === 'person') return decide('§ 3 ust. 2', { owner: isOwner(facts, userId) });
  return decide('§ 7 ust. 3', { primaryUser: isPrimaryUser(facts, userId) });
}

/** § 5 pkt 2, § 8 pkt 2: an attorney follows their own case, and nothing else of the account. */
export function mayFollowCase(facts: AccountFacts, userId: string, caseId?: string): Decision {
  const view = facts.kind === 'person' ? mayViewPerson(facts, userId) : mayViewEntity(facts, userId);
  if (view.allowed || !attorneysIn(facts, caseId).includes(userId)) return view;
  if (facts.kind === 'person') return mayPetitionForPerson(facts, userId, caseId);
  return mayPetitionForEntity(facts, userId, caseId);
}
