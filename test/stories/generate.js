// Seeded random stories in the scenario format, with the outcomes that the model expects.
import { outcomeOf } from './model.js';
import { movesIn } from './moves.js';
import { createWorld } from './world.js';

const FIRST_DAY = '2031-01-01';

function diceFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, chance: (share) => next() < share, pick: (items) => items[below(items.length)] };
}

function castOf({ pick, chance }) {
  const anyCapacities = () => pick([['taxpayer'], ['payer'], ['collector'], ['taxpayer', 'payer'], []]);
  const people = {
    anna: { capacities: ['taxpayer'] },
    jan: { capacities: anyCapacities() },
    ewa: { capacities: anyCapacities() },
    marek: { capacities: anyCapacities(), registered: chance(0.5) },
    piotr: { capacities: anyCapacities(), registered: false },
  };
  const entities = {
    firma: { capacities: ['taxpayer'], representatives: [pick(Object.keys(people))] },
    fundacja: { capacities: anyCapacities(), representatives: chance(0.5) ? [pick(Object.keys(people))] : [] },
  };
  const cases = {
    arrears: { party: 'anna' },
    refund: { party: pick(['anna', 'jan']) },
    audit: { party: 'firma' },
    gift: { party: pick(['ewa', 'marek', 'piotr', 'fundacja']) },
    customs: { party: pick(['anna', 'firma']), listed: false },
  };
  return { people, entities, cases };
}

/** The same seed and options always give the same story. With `time`, it moves the clock. */
export function generateStory({ seed, length, time = false }) {
  const dice = diceFrom(seed);
  const cast = castOf(dice);
  const world = createWorld(cast, FIRST_DAY);
  const moves = movesIn(world, cast, dice, time);
  const urn = () => moves().flatMap(([weight, move]) => Array(weight).fill(move));

  const steps = [];
  const take = (step) => steps.push({ ...step, ...outcomeOf(world, step) });
  if (time) take({ do: 'wait', until: `2031-${dice.pick(['03', '05', '10', '12'])}-10` });
  while (steps.length < length) {
    const step = dice.pick(urn())();
    if (step) take(step);
  }
  // The round trip drops the fields that a step left undefined.
  return JSON.parse(JSON.stringify({ title: `Random story ${seed}`, ...cast, steps }));
}
