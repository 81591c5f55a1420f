import { decodeText } from '../../../../sim-core/assembler/files/text.ts';
import { isRecord } from '../../../notebook/storage/slot.ts';
import { type Progress, PROGRESS_FORMAT } from './progress.ts';

const KIND = 'fivestage-progress';
export const MAX_PROGRESS_BYTES = 4 * 2 ** 20;

export type ProgressFileProblem = 'too-large' | 'not-progress' | 'newer' | 'damaged';

export const writeProgressFile = (progress: Progress): string =>
  `${JSON.stringify({ kind: KIND, format: PROGRESS_FORMAT.version, data: progress }, null, 1)}\n`;

export function readProgressFile(bytes: Uint8Array): Progress | ProgressFileProblem {
  if (bytes.length > MAX_PROGRESS_BYTES) return 'too-large';
  const text = decodeText(bytes);
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return text.includes(KIND) ? 'damaged' : 'not-progress';
  }
  if (!isRecord(file) || file.kind !== KIND) return 'not-progress';
  if (typeof file.format !== 'number') return 'damaged';
  if (file.format > PROGRESS_FORMAT.version) return 'newer';
  return PROGRESS_FORMAT.parse(file.data, file.format) ?? 'damaged';
}
