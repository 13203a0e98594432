import { derivedId } from '@portal/platform';
import type { NotificationsActivities } from '@portal/workflows';
import type { Deps } from '../deps.ts';
import { faultOf, type Mail, send } from './send.ts';

export function createActivities(deps: Deps): NotificationsActivities {
  return {
    async sendNotice({ offerId, letterId, addresseeId, notice, before }) {
      const id = derivedId(offerId, notice);
      const mail: Mail = {
        id,
        to: { case: 'userId', value: addresseeId },
        message: `${notice}-notice`,
        path: `/letters/${letterId}`,
      };
      let at = await deps.sent.timeOf(id);
      if (!at && deps.clock.now().getTime() < before) {
        // The workflow, and not Temporal's retry, decides whether there is time to try again.
        at = await send(deps, mail).catch(
          (error: unknown) => void deps.log.warn({ ...faultOf(error), letterId }, 'a notice was not taken'),
        );
      }
      return { sent: at !== undefined, at: (at ?? deps.clock.now()).getTime() };
    },
  };
}
