import { posix } from 'node:path';
import { inclusive, wholeDocument } from '../documents/canonical.ts';
import { fileName } from '../documents/file-name.ts';
import { canonicalise } from '../documents/native.ts';
import { select, withXml } from '../documents/parse.ts';
import { type SchemaSet, schemaSet } from './form.ts';

interface Import {
  location: string;
  namespace: string;
}

export interface SchemaFile {
  path: string;
  bytes: Uint8Array;
  namespace: string;
  /** Such as `PCC-3 (6)`. */
  systemCode?: string;
  declaresRoot: boolean;
  imports: Import[];
}

const importsPath = '(xs:import|xs:include|xs:redefine)[@schemaLocation]';

export function readSchemaFile(path: string, bytes: Uint8Array): SchemaFile {
  return withXml(bytes, ({ document: { root } }) => {
    if (select(root, 'self::xs:schema').length === 0) throw new Error('It is XML, but not an XML Schema.');
    const namespace = root.attr('targetNamespace')?.value ?? '';
    const codePath = "//xs:attribute[@name='kodSystemowy'][@fixed]";
    const [code] = [...select(root, `//xs:element[@name='KodFormularza']${codePath}`), ...select(root, codePath)];
    return {
      path,
      bytes,
      namespace,
      systemCode: code?.attr('fixed')?.value,
      declaresRoot: select(root, 'xs:element').length > 0,
      imports: select(root, importsPath).map((element) => ({
        location: element.attr('schemaLocation')?.value ?? '',
        namespace: element.name === 'import' ? (element.attr('namespace')?.value ?? '') : namespace,
      })),
    };
  });
}

const nameOf = (location: string): string => fileName(location).toLowerCase();

/** An import's address is never opened: its file name is looked for among the files given, the nearest first. */
export function resolveImport(
  from: SchemaFile,
  { location, namespace }: Import,
  files: SchemaFile[],
): SchemaFile | undefined {
  const distance = ({ path }: SchemaFile) =>
    posix.relative(`/${posix.dirname(from.path)}`, `/${path}`).split('/').length;
  return files
    .filter(
      (file) => file !== from && nameOf(file.path) === nameOf(location) && [namespace, ''].includes(file.namespace),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** A schema with everything that it imports, or else the addresses of what is missing. */
export function gatherSet(
  main: SchemaFile,
  files: SchemaFile[],
): { schema: SchemaSet; members: SchemaFile[]; missing: string[] } {
  const missing = new Set<string>();
  const members = [main];
  const texts: Record<string, string> = {};

  // Members are numbered, because many official schemas share the name schemat.xsd. The list grows as it is walked.
  for (const [number, member] of members.entries()) {
    const locations = member.imports.map((wanted) => {
      const found = resolveImport(member, wanted, members) ?? resolveImport(member, wanted, files);
      if (!found) missing.add(wanted.location);
      else if (!members.includes(found)) members.push(found);
      return found ? `${members.indexOf(found)}.xsd` : wanted.location;
    });
    texts[`${number}.xsd`] = withXml(
      member.bytes,
      ({ document }) => {
        for (const [index, element] of select(document.root, importsPath).entries()) {
          element.setAttr('schemaLocation', locations[index] ?? '');
        }
        for (const annotation of select(document.root, '//xs:annotation').reverse()) annotation.remove();
        return canonicalise(wholeDocument(document), inclusive).toString();
      },
      { dropIndentation: true },
    );
  }
  return { schema: schemaSet('0.xsd', texts), members, missing: [...missing] };
}
