import { day, dayOut, found, instantOut, invalid, type Runtime, routesOf } from '@portal/platform';
import { addDays, noonOf, warsawDay } from '@portal/rules';
import { z } from 'zod';

const route = routesOf<Runtime>();

const portalOut = z
  .object({
    now: instantOut.describe("By the portal's clock."),
    today: dayOut,
    limitsMb: z.object({ declaration: z.int(), attachment: z.int() }),
    sandbox: z.object({ mailboxUrl: z.string().optional(), temporalWebUrl: z.string().optional() }).nullable(),
  })
  .meta({ id: 'Portal' });

function showPortal({ clock, config, environment }: Runtime): z.input<typeof portalOut> {
  const now = clock.now();
  const sandbox = { mailboxUrl: environment.PORTAL_MAILBOX_URL, temporalWebUrl: config.TEMPORAL_WEB_URL };
  return {
    now,
    today: warsawDay(now),
    limitsMb: { declaration: config.PORTAL_DECLARATION_LIMIT_MB, attachment: config.PORTAL_ATTACHMENT_LIMIT_MB },
    sandbox: config.mode === 'sandbox' ? sandbox : null,
  };
}

// The sandbox's certificates and Temporal's timers must still make sense.
const latestDay = '2070-01-01';

export const gatewayRoutes = [
  route({
    id: 'getPortal',
    method: 'get',
    path: '/portal',
    summary: "The portal's date and limits, and whether it is a sandbox",
    who: 'public',
    reply: portalOut,
    handle: async (runtime) => showPortal(runtime),
  }),
  route({
    id: 'settleSandbox',
    method: 'post',
    path: '/sandbox/settling',
    summary: 'Wait until everything set off so far has gone as far as it can without someone else',
    who: 'public',
    sandboxOnly: true,
    handle: ({ sandbox }) => found(sandbox).settle(),
  }),
  route({
    id: 'moveSandboxClock',
    method: 'put',
    path: '/sandbox/clock',
    summary: 'Move the clock forward to noon on a day',
    description: 'What falls due on the way happens in order, each with its own date. Sessions stay on real time.',
    who: 'public',
    sandboxOnly: true,
    body: z.strictObject({ day }),
    reply: portalOut,
    async handle(runtime, { body }) {
      const today = warsawDay(runtime.clock.now());
      if (body.day < today || body.day > latestDay) {
        const first = addDays(today, 1);
        throw invalid('day', {
          pl: `Zegar idzie tylko do przodu: wybierz dzień od ${first} do ${latestDay}.`,
          en: `The clock only goes forward: choose a day from ${first} to ${latestDay}.`,
        });
      }
      await found(runtime.sandbox).advanceTo(noonOf(body.day));
      return showPortal(runtime);
    },
  }),
];
