import { isOsMetadata, sizeLimitFor, MAX_BYTES } from '../../files.ts';
import type { Refused } from '../../inbox.ts';

/** Reads the files that are worth reading, and says why the others are not. */
export async function readSubmissions(
  files: readonly File[],
): Promise<{ readable: { name: string; bytes: Uint8Array }[]; refused: Refused[] }> {
  const readable = [];
  const refused: Refused[] = [];
  let room = MAX_BYTES;
  for (const file of files) {
    const name = file.webkitRelativePath || file.name;
    if (isOsMetadata(name)) continue;
    const { bytes, refusal } = sizeLimitFor(name);
    if (file.size > bytes) refused.push({ ...refusal, file: name });
    else if ((room -= file.size) < 0) refused.push({ code: 'too-much', file: name });
    else
      try {
        readable.push({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
      } catch (error) {
        refused.push({ code: 'unreadable', cause: (error as Error).name, file: name });
      }
  }
  return { readable, refused };
}
