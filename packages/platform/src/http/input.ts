import type { Language, Localised } from '@portal/rules';
import type { Request } from 'express';
import getRawBody from 'raw-body';
import { z } from 'zod';
import type { Config } from '../config.ts';
import { type Fault, problem } from './problems.ts';
import { isUpload, type Route } from './route.ts';

const zodMessages = { pl: z.locales.pl().localeError, en: z.locales.en().localeError };

/** Plain words for the faults that people meet in forms; zod's own for the rest. */
function plainMessage(issue: z.core.$ZodRawIssue): Localised | undefined {
  const empty = issue.code === 'too_small' && issue.origin === 'string' && issue.input === '';
  if (issue.input === undefined || empty) return { pl: 'To pole jest wymagane.', en: 'This field is required.' };
  if (issue.code === 'too_small' && issue.origin === 'string') {
    return { pl: `Za mało znaków: minimum to ${issue.minimum}.`, en: `Use at least ${issue.minimum} characters.` };
  }
  if (issue.code === 'too_big' && issue.origin === 'string') {
    return { pl: `Za dużo znaków: limit to ${issue.maximum}.`, en: `Use at most ${issue.maximum} characters.` };
  }
  return undefined;
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  if (issue.code === 'unrecognized_keys') {
    const message = { pl: 'Nie ma takiego pola.', en: 'There is no such field.' };
    return issue.keys.map((key) => ({ field: [...issue.path, key].join('.'), message }));
  }
  const own = issue.code === 'custom' ? (issue.params as Localised | undefined) : undefined;
  return [{ field: issue.path.join('.'), message: own ?? issue.message }];
}

export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  language: Language,
): z.output<Schema> {
  const result = schema.safeParse(input, {
    error: (issue) => plainMessage(issue)?.[language] ?? zodMessages[language](issue),
  });
  if (result.success) return result.data;
  throw problem('invalid-input', { errors: result.error.issues.flatMap(faultsOf).slice(0, 50) });
}

async function readBytes(request: Request, limitMb: number): Promise<Buffer> {
  if ((request.get('Content-Encoding') ?? 'identity') !== 'identity') {
    throw problem('wrong-media-type', {
      detail: { pl: 'Wyślij treść bez kompresji.', en: 'Send the body uncompressed.' },
    });
  }
  try {
    // A declared length past the limit is refused before a byte is read.
    return await getRawBody(request, { length: request.get('Content-Length'), limit: limitMb * 1024 * 1024 });
  } catch (error) {
    if ((error as getRawBody.RawBodyError).type !== 'entity.too.large') throw error;
    request.resume();
    throw problem('too-large', { detail: { pl: `Limit wynosi ${limitMb} MB.`, en: `The limit is ${limitMb} MB.` } });
  }
}

function parseJson(bytes: Buffer): unknown {
  try {
    return bytes.length === 0 ? {} : JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const place = /position \d+/.exec(String(error))?.[0].replace('position ', '');
    throw problem('malformed-request', {
      detail: {
        pl: `Treść nie jest poprawnym JSON-em w UTF-8${place ? ` (znak ${place})` : ''}.`,
        en: `The body is not valid JSON in UTF-8${place ? ` (character ${place})` : ''}.`,
      },
    });
  }
}

export async function readBody(
  { body }: Pick<Route, 'body'>,
  request: Request,
  config: Config,
  language: Language,
): Promise<{ bytes: Buffer; value: unknown }> {
  if (!body) return { bytes: Buffer.alloc(0), value: undefined };
  if (isUpload(body)) {
    if (request.is('multipart')) {
      const detail = {
        pl: 'Wyślij sam plik jako treść żądania, nie jako formularz.',
        en: 'Send the file itself as the body, not as a form.',
      };
      throw problem('wrong-media-type', { detail });
    }
    const bytes = await readBytes(request, config[body.limit]);
    return { bytes, value: bytes };
  }
  const bytes = await readBytes(request, config.PORTAL_JSON_LIMIT_MB);
  // A form on another site cannot send this type, which also guards signing in.
  if (bytes.length > 0 && !request.is('json')) {
    const detail = { pl: 'Ustaw Content-Type: application/json.', en: 'Set Content-Type: application/json.' };
    throw problem('wrong-media-type', { detail });
  }
  return { bytes, value: parseInput(body, parseJson(bytes), language) };
}
