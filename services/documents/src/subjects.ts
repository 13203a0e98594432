import type { TokenOperations } from '@portal/platform';
import type { Deps } from './deps.ts';

/** All that a token may call here. Confirming receipt of a letter starts a legal term, and needs the person. */
export const tokens: TokenOperations = {
  listDocuments: ['view'],
  getDocument: ['view'],
  downloadDocument: ['view'],
  outlineDocument: ['view'],
  downloadReceipt: ['view', 'file', 'petition'],
  printReceipt: ['view', 'file', 'petition'],
  listChanges: ['view'],
  downloadFile: ['view'],
  exportAccount: ['view'],
  getCase: ['view'],
  getLetter: ['view'],
  readLetter: ['view'],
  downloadTerm: ['view'],
  listClientTerms: ['view'],
  checkDeclaration: ['file'],
  fileDeclaration: ['file'],
  fileForClient: ['file'],
  fileBatch: ['file'],
  uploadFile: ['petition'],
  lodgePetition: ['petition'],
};

/** A letter has no account here until it is delivered, so that the audit trail does not tell its party that it waits. */
export async function accountOf({ db }: Deps, path: string, id: string): Promise<string | undefined> {
  const select = { accountId: true };
  if (path.startsWith('/cases/')) return (await db.case.findUnique({ where: { id }, select }))?.accountId;
  const documentId = path.startsWith('/files/')
    ? (await db.file.findUnique({ where: { id }, select: { attachedTo: true } }))?.attachedTo
    : id;
  return documentId ? (await db.document.findUnique({ where: { id: documentId }, select }))?.accountId : undefined;
}
