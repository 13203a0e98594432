import {
  closeBuffer,
  openBuffer,
  readBuffer,
  XmlDocument,
  XsdValidator,
  xmlCleanupInputProvider,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import type { SchemaSet } from './form.ts';

export interface CompiledSchema {
  validator: XsdValidator;
  /** The validator points into this, so it must live as long. */
  source: XmlDocument;
}

/** libxml2 can open the set's own files, only while it compiles them, and nothing else ever. */
export function compileSchema({ main, files }: SchemaSet): CompiledSchema {
  const source = XmlDocument.fromBuffer(Buffer.from(files[main] ?? ''), { url: main });
  xmlRegisterInputProvider({
    match: () => true,
    open: (name) => (Object.hasOwn(files, name) ? openBuffer(Buffer.from(files[name] ?? '')) : undefined),
    read: readBuffer,
    close: (file) => {
      closeBuffer(file);
      return true;
    },
  });
  try {
    return { validator: XsdValidator.fromDoc(source), source };
  } catch (error) {
    source.dispose();
    throw error;
  } finally {
    xmlCleanupInputProvider();
  }
}
