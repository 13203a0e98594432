export default async function stopPortal() {
  await globalThis.portalUnderTest?.stop();
}
