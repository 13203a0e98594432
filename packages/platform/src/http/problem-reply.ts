import { ConnectError } from '@connectrpc/connect';
import { type Basis, bases, type Condition, conditions, type Language, languages, provisions } from '@portal/rules';
import type { ErrorRequestHandler, Request } from 'express';
import { z } from 'zod';
import { type Log, requestIds } from '../log.ts';
import { Problem, problem, remedyFor } from './problems.ts';

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable, unlike the wording.'),
    detail: z.string().optional(),
    requestId: z.string().optional(),
    errors: z
      .array(
        z.object({
          message: z.string(),
          field: z.string().optional(),
          line: z.int().nullish(),
          element: z.string().nullish(),
          excerpt: z.string().optional(),
        }),
      )
      .optional(),
    basis: z.enum(bases).optional().describe('The provision that a refusal rests on.'),
    provision: z.string().optional().describe('Its text.'),
    missing: z
      .array(z.object({ condition: z.enum(conditions), remedy: z.string() }))
      .optional()
      .describe('What would change the refusal.'),
    reference: z.string().optional().describe('The document that the request clashes with.'),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem, in the language of `Accept-Language`.' });

export function languageOf(request: Request): Language {
  return (request.acceptsLanguages(...languages) || 'pl') as Language;
}

export function problemBody({ code, kind, details }: Problem, language: Language): z.input<typeof problemSchema> {
  const { detail, decision, reference } = details;
  const errors = details.errors ?? (kind.field ? [{ field: kind.field, message: kind }] : undefined);
  return {
    type: `urn:portal-podatkowy:problem:${code}`,
    title: kind[language],
    status: kind.status,
    code,
    detail: detail?.[language],
    requestId: requestIds.getStore(),
    errors: errors?.map(({ message, ...place }) => ({
      ...place,
      message: typeof message === 'string' ? message : message[language],
    })),
    basis: decision?.basis as Basis | undefined,
    provision: decision && provisions[decision.basis as Basis][language],
    missing: decision?.missing.map((condition) => ({
      condition: condition as Condition,
      remedy: remedyFor(condition)[language],
    })),
    reference,
  };
}

/** A connection that could not be had, or broke, as `pg` or Prisma reports it. */
function isDatabaseOutage(error: unknown): boolean {
  const { code = '', message = '' } = (error ?? {}) as { code?: unknown; message?: unknown };
  const codes = /^(ECONN|ETIMEDOUT|EPIPE|08...$|57P0|53300|P100[128]|P1017|P2024|P2028)/;
  return (
    codes.test(String(code)) ||
    /Connection terminated|trying to connect|not queryable|database system is/.test(String(message))
  );
}

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  // A service that cannot answer is never taken for a yes.
  if (error instanceof ConnectError || isDatabaseOutage(error)) return problem('unavailable', { retryAfter: 5 });
  const { status } = (error ?? {}) as { status?: unknown };
  return typeof status === 'number' && status >= 400 && status < 500
    ? problem('malformed-request')
    : problem('internal-error');
}

/** The one place where errors become HTTP. */
export function problemHandler(log: Log): ErrorRequestHandler {
  return (err: unknown, request, response, _next) => {
    const answer = asProblem(err);
    if (answer.kind.status >= 500 && answer.code !== 'overloaded') log.error({ err }, 'a request failed');
    if (response.headersSent) return void response.destroy();
    if (answer.details.retryAfter) response.set('Retry-After', String(Math.ceil(answer.details.retryAfter)));
    if (answer.kind.status === 401) response.set('WWW-Authenticate', 'Bearer');
    const language = languageOf(request);
    response.status(answer.kind.status).type('application/problem+json').set('Content-Language', language);
    response.send(JSON.stringify(problemBody(answer, language)));
  };
}
