import { readFileSync } from 'node:fs';
import { packageFile } from '../package-files.ts';
import { shippedDescriptor } from './descriptor.ts';
import { createForm, type Form, schemaSet } from './form.ts';

/** A form whose schema ships in this package's `forms/`. */
export function ownForm(descriptorFile: string, schemaFile: string, namespace: string): Form {
  const descriptor = shippedDescriptor(descriptorFile);
  const schema = schemaSet(schemaFile, { [schemaFile]: readFileSync(packageFile(`forms/${schemaFile}`), 'utf8') });
  return createForm(descriptor, descriptor.describes[0] ?? '', namespace, schema);
}
