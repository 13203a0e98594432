import { posix } from 'node:path';
import type { Localised } from '@portal/rules';
import { shortened, UnreadableXml } from '../documents/finding.ts';
import { compileSchema } from './compile.ts';
import { type Descriptor, descriptorSchema, parseDescriptor, shippedDescriptors } from './descriptor.ts';
import { createForm, type Form, formFamily } from './form.ts';
import { officesIn } from './offices.ts';
import { gatherSet, readSchemaFile, resolveImport, type SchemaFile } from './schema-files.ts';
import { readSourceFiles, UnusableSet } from './source-files.ts';

export interface ImportFailure {
  file: string;
  namespace?: string;
  /** The addresses of imports that were not among the files. */
  missing: string[];
  message: Localised;
}

export interface FormImport {
  forms: Form[];
  failures: ImportFailure[];
}

export interface ReadFormsOptions {
  /** For checking one file rather than for keeping: nothing is compiled ahead, and a form needs no descriptor. */
  forOneCheck?: boolean;
}

/** Where the ministry's forms usually keep their taxpayer. */
const usualLayout = {
  name: { pl: 'formularz bez opisu', en: 'a form with no descriptor' },
  matter: 'unknown',
  oncePerPeriod: false,
  taxpayer: { nip: 'Podmiot1/*/NIP|Podmiot1/NIP', pesel: 'Podmiot1/*/PESEL' },
};

function unusable(file: string, error: unknown): ImportFailure {
  const { message } = error as Error;
  const detail = shortened(message.trim(), 500);
  const why = error instanceof UnreadableXml ? error.finding.message : { pl: detail, en: detail };
  return {
    file,
    missing: [],
    message: { pl: `Nie można użyć ${file}: ${why.pl}`, en: `Cannot use ${file}: ${why.en}` },
  };
}

function incomplete({ path, namespace }: SchemaFile, missing: string[]): ImportFailure {
  const list = missing.map((address) => `\n  ${address}`).join('');
  const message = {
    pl: `Schemat ${path} importuje pliki, których brakuje. Pobierz je i dołącz do zestawu:${list}`,
    en: `The schema ${path} imports files that are missing. Download them and add them to the set:${list}`,
  };
  return { file: path, namespace, missing, message };
}

function undescribed({ path, namespace, systemCode = namespace }: SchemaFile): ImportFailure {
  const message = {
    pl: `Formularz „${systemCode}” (${path}) nie ma opisu. Dołącz plik *.form.json, jak w docs/declarations.md.`,
    en: `The form "${systemCode}" (${path}) has no descriptor. Add a *.form.json file, as docs/declarations.md shows.`,
  };
  return { file: path, namespace, missing: [], message };
}

function toForm(
  main: SchemaFile,
  schemas: SchemaFile[],
  descriptors: Descriptor[],
  options: ReadFormsOptions,
): Form | ImportFailure {
  const { schema, members, missing } = gatherSet(main, schemas);
  if (missing.length > 0) return incomplete(main, missing);

  const code = main.systemCode ?? posix.parse(main.path).name;
  const names = [main.namespace, code, formFamily(code)];
  const descriptor = descriptors.find(({ describes }) => describes.some((name) => names.includes(name)));
  if (options.forOneCheck) {
    return createForm(
      descriptor ?? descriptorSchema.parse({ ...usualLayout, describes: [code] }),
      code,
      main.namespace,
      schema,
    );
  }
  if (!descriptor) return undescribed(main);
  const { validator, source } = compileSchema(schema);
  validator.dispose();
  source.dispose();
  return { ...createForm(descriptor, code, main.namespace, schema), offices: officesIn(members) };
}

/**
 * Reads official XSD sets as published, from a folder or a ZIP, without going online. A form is a schema that declares
 * a root and that no other imports. A `*.form.json` among the files comes before the descriptors that ship.
 */
export async function readForms(source: string | Uint8Array, options: ReadFormsOptions = {}): Promise<FormImport> {
  const schemas: SchemaFile[] = [];
  const descriptors = shippedDescriptors();
  const failures: ImportFailure[] = [];
  for (const [path, bytes] of await readSourceFiles(source)) {
    try {
      if (/\.json$/i.test(path)) descriptors.unshift(parseDescriptor(bytes));
      else schemas.push(readSchemaFile(path, bytes));
    } catch (error) {
      failures.push(unusable(path, error));
    }
  }

  const isImported = (file: SchemaFile) =>
    schemas.some((other) => other.imports.some((wanted) => resolveImport(other, wanted, [file])));
  const forms = new Map<string, Form>();
  for (const main of schemas.filter((file) => file.declaresRoot && !isImported(file))) {
    try {
      const result = toForm(main, schemas, descriptors, options);
      if ('schema' in result) forms.set(result.namespace, result);
      else failures.push(result);
    } catch (error) {
      failures.push(unusable(main.path, error));
    }
  }
  if (forms.size === 0 && failures.length === 0)
    throw new UnusableSet({
      pl: 'Wśród plików nie ma głównego schematu formularza (*.xsd).',
      en: "No form's main schema (*.xsd) was found among the files.",
    });
  return { forms: [...forms.values()], failures };
}

/** For an upload: a ZIP that is of no use at all is one more failure, not an error. */
export function readUploadedForms(zip: Uint8Array): Promise<FormImport> {
  return readForms(zip).catch((error: unknown) => {
    if (!(error instanceof UnusableSet)) throw error;
    return { forms: [], failures: [{ file: '', missing: [], message: error.localised }] };
  });
}
