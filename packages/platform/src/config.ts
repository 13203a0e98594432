import { z } from 'zod';
import { day } from './http/schemas.ts';

export type Mode = 'sandbox' | 'production';
export type Environment = Record<string, string | undefined>;

/** Building blocks for settings, which all arrive as text. */
export const setting = {
  count: (fallback: number) => z.coerce.number().int().positive().default(fallback),
  flag: (fallback: boolean) => z.stringbool().default(fallback),
  list: <Item extends z.ZodType<unknown, string>>(item: Item) =>
    z
      .string()
      .transform((text) => text.split(/[\s,]+/).filter(Boolean))
      .pipe(z.array(item))
      .default([]),
};

/** Names every setting that is wrong at once, and never prints a value. */
export function readSettings<Schema extends z.ZodType>(schema: Schema, environment: Environment): z.output<Schema> {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const result = schema.safeParse(given, { error: (issue) => (issue.input === undefined ? 'is not set' : undefined) });
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path, message }) => `${String(path[0])} ${message.replace(/^(?=[A-Z])/, '- ')}`,
  );
  throw new Error(`Check the settings: ${faults.join('; ')}.`);
}

/** The sandbox's generated secret starts with this, so that production can tell it. */
export const sandboxSecretPrefix = 'sandbox-';

const configSchema = z.object({
  PUBLIC_URL: z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, '')),
  TRUSTED_PROXIES: setting.list(z.string()),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  LOG_FILE: z.string().optional(),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }),
  DATABASE_POOL_SIZE: z.coerce.number().int().min(6).default(12),
  TEMPORAL_ADDRESS: z.string(),
  TEMPORAL_NAMESPACE: z.string().default('default'),
  TEMPORAL_TLS: setting.flag(false),
  TEMPORAL_API_KEY: z.string().optional(),
  TEMPORAL_WEB_URL: z.url().optional(),
  KAFKA_BROKERS: setting.list(z.string()),
  KAFKA_TLS: setting.flag(false),
  KAFKA_SASL_MECHANISM: z.enum(['plain', 'scram-sha-256', 'scram-sha-512']).default('scram-sha-512'),
  KAFKA_SASL_USERNAME: z.string().optional(),
  KAFKA_SASL_PASSWORD: z.string().optional(),
  PORTAL_SECRET: z.string().min(32, 'must have at least 32 characters'),
  PORTAL_SERVICE_URLS: setting.list(
    z
      .string()
      .regex(/^[a-z]+=https?:\/\/[^/]+\/?$/, 'must list entries such as accounts=http://host:8080')
      .transform((entry) => ({ service: entry.replace(/=.*/, ''), url: entry.replace(/^\w+=|\/$/g, '') })),
  ),
  PORTAL_CALL_TIMEOUT_MS: setting.count(10_000),
  PORTAL_REQUESTS_AT_ONCE: setting.count(512),
  PORTAL_EXTRA_HOLIDAYS: setting.list(day),
  PORTAL_JSON_LIMIT_MB: setting.count(1),
  PORTAL_DECLARATION_LIMIT_MB: setting.count(100),
  PORTAL_ATTACHMENT_LIMIT_MB: setting.count(25),
  PORTAL_STATEMENT_LIMIT_MB: setting.count(100),
});

const productionSchema = configSchema.extend({
  KAFKA_BROKERS: configSchema.shape.KAFKA_BROKERS.refine((brokers) => brokers.length > 0, 'is not set'),
  PORTAL_SECRET: configSchema.shape.PORTAL_SECRET.refine(
    (secret) => !secret.startsWith(sandboxSecretPrefix),
    "is a sandbox's secret",
  ),
});

export type Config = z.output<typeof configSchema> & { mode: Mode };

/** A production process that runs only the gateway or the workflows is given no database. */
export function readConfig(mode: Mode, environment: Environment, { needsDatabase = true } = {}): Config {
  const schema = mode === 'production' ? productionSchema : configSchema;
  return {
    ...readSettings(needsDatabase ? schema : schema.extend({ DATABASE_URL: z.string().default('') }), environment),
    mode,
  };
}
