// A plain model of the rules, which shares no code with the portal. It says what each step of a story should give.
import { plusDays } from './calendar.js';
import { decide, signIn } from './decisions.js';
import { endDayOfLetters, letterSteps, reroute } from './letters.js';
import { endDay, procedures } from './procedures.js';

function wait(world, { until }) {
  while (world.today && world.today < until) {
    endDayOfLetters(world, world.today);
    endDay(world, world.today);
    world.today = plusDays(world.today, 1);
    reroute(world);
  }
  world.today = until;
  return {};
}

const others = { ...letterSteps, wait, 'sign-in': signIn, view: decide, file: decide, petition: decide };

/** Takes the step in `world`, and gives the fields that a scenario would expect of it. */
export function outcomeOf(world, step) {
  if (!(step.do in procedures)) return others[step.do](world, step);
  const done = procedures[step.do](world, step);
  reroute(world);
  return { is: done ? 'done' : 'refused' };
}
