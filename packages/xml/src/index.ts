export { type Change, changesBetween } from './declarations/changes.ts';
export type { DeclarationCheck } from './declarations/check.ts';
export {
  type CheckerOptions,
  createDeclarationChecker,
  type DeclarationChecker,
  maxDeclarationBytes,
  tooLarge,
} from './declarations/checker.ts';
export type { Outline } from './declarations/outline.ts';
export { element, field, serialise, type XmlNode } from './documents/build.ts';
export { sameXml } from './documents/canonical.ts';
export { type Finding, UnreadableXml } from './documents/finding.ts';
export { type Form, formFamily } from './forms/form.ts';
export { type FormImport, type ImportFailure, readForms } from './forms/import.ts';
export type { Office } from './forms/offices.ts';
export { buildPcc3, guidedPcc3Form, type Pcc3Answers, pcc3Answers } from './pcc/pcc3.ts';
export {
  type Receipt,
  readReceipt,
  readReceiptXsd,
  receiptFacts,
  sealReceipt,
  writeReceipt,
} from './receipts/receipt.ts';
export { createSeal, readSeal } from './receipts/seal.ts';
export {
  createSandboxAuthority,
  isSandboxKey,
  type SandboxAuthority,
  type SandboxPerson,
  sandboxTrust,
  signInSandbox,
  trustsSandbox,
} from './sandbox/authority.ts';
export { type SampleDeclaration, sampleDeclaration, sandboxForm } from './sandbox/form.ts';
export type { Reason } from './signatures/reasons.ts';
export { type SigningKey, sealXml } from './signatures/sign.ts';
export type { Signer } from './signatures/signer.ts';
export { type Verification, type VerifyOptions, verifySignature } from './signatures/verify.ts';
export { importTrustedList, loadTrust } from './trust/folder.ts';
export { emptyTrust, type Trust } from './trust/trust.ts';
