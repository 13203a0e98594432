export const registrationStates = [
  'awaiting-signature',
  'verifying',
  'awaiting-credentials',
  'awaiting-email',
  'opening',
  'completed',
  'not-matched',
  'already-registered',
  'expired',
] as const;
export type RegistrationState = (typeof registrationStates)[number];

/** Each gives the state that the registration is in afterwards. */
export interface IdentityActivities {
  registrationState(id: string): Promise<RegistrationState>;
  /** Fails, and so is retried, while the register is down. */
  verifySigner(id: string): Promise<RegistrationState>;
  openProfile(id: string): Promise<RegistrationState>;
  expireRegistration(id: string): Promise<RegistrationState>;
}
