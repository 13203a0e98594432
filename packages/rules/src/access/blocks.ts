import { type Basis, type Decision, decide, refuse } from './decision.ts';
import {
  type AccountFacts,
  type Block,
  type BlockKind,
  blockKinds,
  isOwner,
  isPrimaryUser,
  originOfAccess,
} from './facts.ts';

export const basisOfBlock = {
  minister: '§ 11',
  owner: '§ 9 ust. 2 pkt 2',
  representative: '§ 10 ust. 2 pkt 1',
  primary: '§ 10 ust. 2 pkt 2',
  own: '§ 10 ust. 2 pkt 3',
} as const satisfies Record<BlockKind, Basis>;

/** § 9 ust. 2 pkt 1: whoever blocks their own account is barred from the whole portal. */
export function mayUsePortal(blocks: readonly Block[], userId: string | undefined): Decision {
  if (userId === undefined) return refuse('§ 2 ust. 1', 'profile');
  const barred = blocks.some((block) => block.accountId === userId && block.kind === 'owner');
  return barred ? refuse('§ 9 ust. 2 pkt 1', 'unblocked') : decide('§ 2 ust. 1');
}

/** § 9–11: the refusal that the first block binding this user on this account gives, if there is one. */
export function refusalByBlock(blocks: readonly Block[], accountId: string, userId: string): Decision | undefined {
  const binding = blocks.filter(
    (block) => block.accountId === accountId && (block.kind !== 'own' || block.userId === userId),
  );
  const kind = blockKinds.find((candidate) => binding.some((block) => block.kind === candidate));
  return kind && refuse(basisOfBlock[kind], kind === 'minister' ? 'unblockedByMinister' : 'unblocked');
}

/** § 9 ust. 1, § 10 ust. 1: the block that this person would place, if they may place one. */
export function blockOpenTo(facts: AccountFacts, personId: string): BlockKind | undefined {
  if (facts.kind === 'person') return isOwner(facts, personId) ? 'owner' : undefined;
  if (facts.representatives.includes(personId)) return 'representative';
  if (isPrimaryUser(facts, personId)) return 'primary';
  return originOfAccess(facts, personId) && 'own';
}

/** Another block is never a reason to refuse one. */
export function mayBlock(facts: AccountFacts, personId: string): Decision {
  const entitled = blockOpenTo(facts, personId) !== undefined;
  if (facts.kind === 'person') return decide('§ 9 ust. 1', { owner: entitled });
  return decide('§ 10 ust. 1', { entityRole: entitled });
}
