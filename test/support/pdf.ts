import { extractText } from 'unpdf';

/** The text of each page, as a PDF reader sees it. Takes bytes or a downloaded file. */
export async function pagesOf(pdf) {
  const { text } = await extractText(new Uint8Array(pdf instanceof Blob ? await pdf.arrayBuffer() : pdf));
  return text;
}
