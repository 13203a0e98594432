import { type Groszy, groszy } from '@portal/rules';
import { z } from 'zod';

export const groszyOf = (stored: bigint): Groszy => groszy(Number(stored));

export const groszyOut = z.int().describe('Groszy.');

/** For a reply that takes the amount as the database gives it. */
export const storedGroszyOut = z.bigint().transform(Number).pipe(groszyOut);
