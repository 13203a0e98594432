import { readdirSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { packageFile } from '../package-files.ts';

const name = z.string().regex(/^[\p{L}_][\p{L}\p{N}_.-]*$/u, 'Expected the name of an element, with no prefix');
const path = z
  .string()
  .regex(
    /^(\*|[\p{L}_][\p{L}\p{N}_.-]*)([/|](\*|[\p{L}_][\p{L}\p{N}_.-]*))*$/u,
    'Expected a path such as Naglowek/Rok',
  );

const controlTotal = z.strictObject({
  rows: path,
  count: path.optional(),
  total: path.optional(),
  add: z.array(name).default([]),
  subtract: z.array(name).default([]),
  except: z.strictObject({ field: name, value: z.string() }).optional(),
});

/** What a schema does not say about a form. Paths start below the root, and ignore namespaces. */
export const descriptorSchema = z.strictObject({
  /** The forms that it describes: `kodSystemowy` values, with or without their version, or target namespaces. */
  describes: z.array(z.string().min(1)).min(1),
  name: z.strictObject({ pl: z.string().min(1), en: z.string().min(1) }),
  matter: z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Expected the code of a matter, such as pcc or tax-card'),
  oncePerPeriod: z.boolean(),
  allowsCorrectionWithoutOriginal: z.boolean().default(false),
  /** A correction may leave out the part with the amounts, which then stand as they were. */
  allowsPartialCorrection: z.boolean().default(false),
  taxpayer: z.strictObject({ nip: path.optional(), pesel: path.optional(), name: z.array(path).default([]) }),
  period: z.partialRecord(z.enum(['year', 'month', 'quarter', 'from', 'to', 'date', 'label']), path).default({}),
  purpose: z.strictObject({ path, original: z.int() }).optional(),
  amountDue: path.optional(),
  refundClaimed: path.optional(),
  /** Counted from the period's last day. */
  due: z
    .union([
      z.strictObject({ days: z.int().min(0).max(366) }),
      z.strictObject({ months: z.int().min(1).max(12), day: z.int().min(1).max(31) }),
    ])
    .optional(),
  controlTotals: z.array(controlTotal).default([]),
});

export type Descriptor = z.infer<typeof descriptorSchema>;
export type ControlTotal = z.infer<typeof controlTotal>;

export function parseDescriptor(bytes: Uint8Array): Descriptor {
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
  const parsed = descriptorSchema.safeParse(JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes)));
  if (!parsed.success) throw new Error(z.prettifyError(parsed.error));
  return parsed.data;
}

export function shippedDescriptor(file: string): Descriptor {
  return parseDescriptor(readFileSync(packageFile(`forms/${file}`)));
}

export function shippedDescriptors(): Descriptor[] {
  return readdirSync(packageFile('forms'))
    .filter((file) => file.endsWith('.json'))
    .map(shippedDescriptor);
}
