export { accessRequest } from './procedures/access-request.ts';
export { deliveryConsent } from './procedures/delivery-consent.ts';
export { lastDay } from './procedures/last-day.ts';
export { letterDelivery } from './procedures/letter-delivery.ts';
export { paper } from './procedures/paper.ts';
export { petition } from './procedures/petition.ts';
export { registration } from './procedures/registration.ts';
export { share } from './procedures/share.ts';
