import { strFromU8, Unzlib } from 'fflate';
import type { ZodMiniType } from 'zod/mini';
import { fromBase64, isBase64 } from './base64.ts';
import { workSchema } from './work-schema.ts';
import { type Work, WORK_FORMAT } from './work.ts';
import { MAX_WORK_BYTES, MAX_FRAGMENT_LENGTH } from './write-link.ts';

export type LinkProblem = 'damaged' | 'oversized' | 'newer';

/** Deflate swells its input about a thousand times at most, so a slice yields no more than a megabyte. */
const SLICE = 1024;

/** Gives up as soon as the limit is passed, whatever size the rest would come to. */
function inflate(stream: Uint8Array): Uint8Array | undefined {
  const bytes = new Uint8Array(MAX_WORK_BYTES);
  let size = 0;
  const inflater = new Unzlib((chunk) => {
    if (size + chunk.length <= bytes.length) bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < stream.length && size <= bytes.length; at += SLICE)
    inflater.push(stream.subarray(at, at + SLICE), at + SLICE >= stream.length);
  return size > bytes.length ? undefined : bytes.subarray(0, size);
}

/** fflate writes a zlib stream's checksum but never checks it, and one wrong character can change a program. */
function checksumHolds(stream: Uint8Array, bytes: Uint8Array): boolean {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return new DataView(stream.slice(-4).buffer).getUint32(0) === high * 65536 + low;
}

/** Never throws. It forgives what mail does to a link: a break in the line, or punctuation stuck to its end. */
export function readFragmentAs<T>(
  fragment: string,
  schema: ZodMiniType<T>,
): { work: T } | { problem: LinkProblem } {
  const [prefix, version] = /^v(\d+)\./.exec(fragment) ?? ['', '0'];
  if (Number(version) > WORK_FORMAT) return { problem: 'newer' };
  if (fragment.length > MAX_FRAGMENT_LENGTH) return { problem: 'oversized' };
  const [base64] = fragment
    .slice(prefix.length)
    .replace(/\s|%(?:20|0A|0D)/gi, '')
    .split(/[^\w-]/, 1);
  if (Number(version) < 1 || !isBase64(base64)) return { problem: 'damaged' };
  try {
    const stream = fromBase64(base64);
    const json = inflate(stream);
    if (!json) return { problem: 'oversized' };
    const work = checksumHolds(stream, json) ? schema.safeParse(JSON.parse(strFromU8(json))).data : undefined;
    return work ? { work } : { problem: 'damaged' };
  } catch {
    return { problem: 'damaged' };
  }
}

export const readFragment = (fragment: string): { work: Work } | { problem: LinkProblem } =>
  readFragmentAs(fragment, workSchema);
