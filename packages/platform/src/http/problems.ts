import { type Basis, type Condition, type Localised, whatWouldChangeIt } from '@portal/rules';

/** One thing wrong with the input: a field of a request, or a line of a file. */
export interface Fault {
  message: Localised | string;
  field?: string;
  line?: number | null;
  element?: string | null;
  excerpt?: string;
}

export interface ProblemDetails {
  detail?: Localised;
  errors?: Fault[];
  decision?: { basis: string; missing: readonly string[] };
  /** Of the document that the request clashes with. */
  reference?: string;
  /** In seconds. */
  retryAfter?: number;
  cause?: unknown;
}

interface ProblemKind extends Localised {
  status: number;
  /** The request field that this kind of problem is always about. */
  field?: string;
}

/** An error that the caller is meant to read. Anything else thrown is answered as a bare 500. */
export class Problem extends Error {
  readonly code: string;
  readonly kind: ProblemKind;
  readonly details: ProblemDetails;

  constructor(code: string, kind: ProblemKind, details: ProblemDetails) {
    super(kind.en, { cause: details.cause });
    this.code = code;
    this.kind = kind;
    this.details = details;
  }
}

/** Each service closes its own list of problems with this. */
export function defineProblems<Code extends string>(
  kinds: Record<Code, ProblemKind>,
): (code: Code, details?: ProblemDetails) => Problem {
  return (code, details = {}) => new Problem(code, kinds[code], details);
}

export const problem = defineProblems({
  'malformed-request': { status: 400, pl: 'Nie można odczytać żądania.', en: 'The request cannot be read.' },
  'not-signed-in': { status: 401, pl: 'Zaloguj się, aby kontynuować.', en: 'Sign in to continue.' },
  refused: { status: 403, pl: 'Nie możesz tego zrobić.', en: 'You may not do this.' },
  'wrong-role': { status: 403, pl: 'Ta czynność nie należy do Twojej roli.', en: 'This is not open to your role.' },
  'outside-token-scope': {
    status: 403,
    pl: 'Ten token nie obejmuje tej czynności albo tego konta.',
    en: 'This token does not cover this action or this account.',
  },
  'second-factor-required': {
    status: 403,
    pl: 'Najpierw włącz w profilu drugi składnik logowania.',
    en: 'First set up a second factor in your profile.',
  },
  'cross-site-request': {
    status: 403,
    pl: 'Żądanie z ciasteczkiem sesji musi pochodzić z portalu i mieć nagłówek X-Requested-With.',
    en: 'A request with the session cookie must come from the portal and carry the header X-Requested-With.',
  },
  'not-found': { status: 404, pl: 'Nie znaleziono.', en: 'Not found.' },
  'request-in-progress': {
    status: 409,
    pl: 'Żądanie z tym kluczem Idempotency-Key jeszcze trwa.',
    en: 'A request with this Idempotency-Key is still in progress.',
  },
  'too-large': { status: 413, pl: 'Przesłana treść jest za duża.', en: 'What you sent is too large.' },
  'wrong-media-type': {
    status: 415,
    pl: 'Nieobsługiwany rodzaj treści.',
    en: 'This kind of content is not taken here.',
  },
  'invalid-input': { status: 422, pl: 'Popraw dane i spróbuj ponownie.', en: 'Correct the details and try again.' },
  'idempotency-key-reused': {
    status: 422,
    pl: 'Ten klucz Idempotency-Key posłużył już do innego żądania.',
    en: 'This Idempotency-Key was already used for a different request.',
  },
  'too-many-requests': { status: 429, pl: 'Za dużo prób. Spróbuj później.', en: 'Too many attempts. Try again later.' },
  'internal-error': { status: 500, pl: 'Błąd po stronie portalu.', en: 'The portal made an error.' },
  overloaded: {
    status: 503,
    pl: 'Portal jest teraz przeciążony. Spróbuj za chwilę.',
    en: 'The portal is overloaded just now. Try again shortly.',
  },
  unavailable: {
    status: 503,
    pl: 'Portal nie może teraz tego zrobić. Spróbuj za chwilę.',
    en: 'The portal cannot do this just now. Try again shortly.',
  },
});

export function invalid(field: string, message: Localised): Problem {
  return problem('invalid-input', { errors: [{ field, message }] });
}

export function found<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw problem('not-found');
  return value;
}

/** Gives the basis of an allowed decision. Anything else, a missing decision included, is thrown as a refusal. */
export function enforce(decision: { allowed: boolean; basis: string; missing: readonly string[] } | undefined): Basis {
  if (!decision) throw problem('unavailable');
  if (!decision.allowed) throw problem('refused', { decision });
  return decision.basis as Basis;
}

export function remedyFor(condition: string): Localised {
  return whatWouldChangeIt[condition as Condition];
}
