/** Long enough for any browser to have started reading the file. */
const KEPT_MS = 60_000;

/** Hands the reader a file. Text is saved as UTF-8. */
export function download(name: string, contents: string | Uint8Array | Blob): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** A file's name without its ending. */
export const stemOf = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, '');
