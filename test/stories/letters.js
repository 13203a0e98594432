// Where a letter goes, who may read it, and when it counts as delivered.
import { plusDays, termEnd } from './calendar.js';
import { decide } from './decisions.js';

const isShutOutOf = (world, user, party) => Boolean(world.blockFor(user, user) || world.blockFor(user, party));

function canCollect(world, user, inCase) {
  const { party } = world.cases[inCase];
  if (!world.users.has(user) || isShutOutOf(world, user, party)) return false;
  if (user === party) return true;
  return world.casePowers.find({ inCase, user }) && (!world.isEntity(party) || world.manager(party) === user);
}

function route(world, inCase) {
  const { party } = world.cases[inCase];
  const isOpen = world.isListed(inCase) && world.capacities(party).length > 0;
  const attorneys = world.casePowers.all({ inCase }).map(({ user }) => user);
  if (attorneys.length > 0) {
    const able = attorneys.find(
      (user) => isOpen && world.caseConsents.find({ inCase, user }) && canCollect(world, user, inCase),
    );
    return able ? { reaches: able, via: 'portal' } : { reaches: attorneys[0], via: 'paper' };
  }
  const hasAttorneyInPortal = world.casePowers.rows.some(
    ({ inCase, user }) => world.cases[inCase].party === party && world.caseConsents.find({ inCase, user }),
  );
  const able = isOpen && world.ownConsents.find({ user: party }) && canCollect(world, party, inCase);
  return { reaches: party, via: able && !hasAttorneyInPortal ? 'portal' : 'paper' };
}

const offer = (world, inCase) => ({ inCase, ...route(world, inCase), state: 'waiting', notices: 1, from: world.today });
const waitingInPortal = (world) =>
  [...world.letters.values()].filter(({ via, state }) => via === 'portal' && state === 'waiting');

export function reroute(world) {
  for (const letter of waitingInPortal(world)) {
    if (!canCollect(world, letter.reaches, letter.inCase)) Object.assign(letter, offer(world, letter.inCase));
  }
}

export function endDayOfLetters(world, day) {
  for (const letter of waitingInPortal(world)) {
    if (day === plusDays(letter.from, 7)) letter.notices = 2;
    if (day === termEnd(letter.from, 14)) Object.assign(letter, { state: 'deemed', delivered: day });
  }
}

const isOpenTo = (world, user, { reaches, via, inCase }) =>
  via === 'portal' && reaches === user && !isShutOutOf(world, user, world.cases[inCase].party);

export const letterSteps = {
  'send-letter'(world, step) {
    world.letters.set(step.letter, offer(world, step.case));
    return letterSteps['locate-letter'](world, step);
  },

  'locate-letter'(world, step) {
    const { reaches, via } = world.letters.get(step.letter);
    return { reaches, via };
  },

  'accept-letter'(world, step) {
    const letter = world.letters.get(step.letter);
    if (!isOpenTo(world, step.by, letter)) return { is: 'refused' };
    if (letter.state === 'waiting') Object.assign(letter, { state: 'accepted', delivered: world.today });
    return { is: 'done' };
  },

  'read-letter'(world, { by, letter: name }) {
    const letter = world.letters.get(name);
    const mayView = decide(world, { do: 'view', by, account: world.cases[letter.inCase].party }).is === 'allowed';
    return { is: letter.delivered && (mayView || isOpenTo(world, by, letter)) ? 'allowed' : 'denied' };
  },

  'check-letter'(world, step) {
    const { via, state, notices, delivered } = world.letters.get(step.letter);
    if (via === 'paper') return { state };
    return { state, notices, ...(delivered && { delivered, 'appeal-by': termEnd(delivered, 14) }) };
  },
};
