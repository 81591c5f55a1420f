import { concatBytes } from '@noble/hashes/utils.js';
import { decodeText } from '../../../sim-core/assembler/files/text.ts';
import { LogError } from './problem.ts';

const MAX_LINE_LENGTH = 1 << 22;

/** Where the last whole line of some bytes ends. In UTF-16 that is at an even offset. */
function lastLineEnd(bytes: Uint8Array): number {
  const end = bytes.lastIndexOf(10) + 1 || bytes.lastIndexOf(13, -3) + 1;
  const wide = bytes[end] === 0 || bytes[end - 2] === 0;
  return wide && end % 2 === 1 ? (end < bytes.length ? end + 1 : 0) : end;
}

function linesOf(bytes: Uint8Array): string[] {
  // Nearly every chunk of a long log is plain ASCII, which needs no guess at its encoding.
  const plain = new TextDecoder().decode(bytes);
  if (!/[^\t\n\r -~]/.test(plain))
    return plain.includes('\r') ? plain.split(/\r\r\n|\r\n?|\n/) : plain.split('\n');
  const text = decodeText(bytes);
  // A simulator that is killed may leave zeros at the end of its file; anywhere else they mean binary data.
  if (/\0[^\0]/.test(text)) throw new LogError({ code: 'not-text' });
  // eslint-disable-next-line no-control-regex -- terminal colours and end-of-file marks
  return text.replace(/\x1b\[[\d;]*m|[\0\x1a\ufeff\u200b]/g, '').split('\n');
}

/**
 * The lines of a file that comes in chunks, a batch at a time. What follows the last line end, which is
 * usually nothing, comes last in a batch of its own.
 */
export function* batchesOf(chunks: Iterable<Uint8Array>): Generator<string[], void> {
  let pending: Uint8Array = new Uint8Array(0);
  let last: Uint8Array | undefined;
  for (const chunk of chunks) {
    if (last) {
      pending = concatBytes(pending, last);
      const end = lastLineEnd(pending);
      if (end > 0) yield linesOf(pending.subarray(0, end)).slice(0, -1);
      pending = pending.subarray(end);
      if (pending.length > MAX_LINE_LENGTH) throw new LogError({ code: 'not-text' });
    }
    last = chunk;
  }
  const lines = linesOf(concatBytes(pending, last ?? new Uint8Array(0)));
  const rest = lines.splice(-1);
  yield lines;
  yield rest;
}
