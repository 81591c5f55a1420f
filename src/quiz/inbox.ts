import { concatBytes } from '@noble/hashes/utils.js';
import { strToU8, Unzip, UnzipInflate } from 'fflate';
import { decodeText } from '../../sim-core/assembler/files/text.ts';
import { isOsMetadata, MAX_SUBMISSION_BYTES, MAX_BYTES, MAX_FILES, type Refusal } from './files.ts';
import { normalId, plainLine } from './student.ts';
import { readSubmission, type Submission } from './submission.ts';

/** Deflate swells its input about a thousand times at most, so a slice yields no more than 4 MB. */
const SLICE = 4096;

export type Refused = Refusal & { readonly file: string };
interface Received {
  readonly file: string;
  readonly submission: Submission;
}

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 6;

/** Windows writes names in its own code page, and fflate then gives one character for each byte. */
const nameInZip = (name: string): string =>
  /[^\0-\xff]/.test(name) ? name : decodeText(strToU8(name, true));

function duplicateOf(kept: Submission, other: Submission): 'copy' | 'superseded' | 'shared-id' {
  const [one, another] = [kept, other].map(({ student }) => normalId(student.name));
  if (one && another && one !== another) return 'shared-id';
  return JSON.stringify(kept.answers) === JSON.stringify(other.answers) ? 'copy' : 'superseded';
}

/** Collects the submissions for one version of a quiz, and the reason for each file that is not one. */
export class Inbox {
  readonly refused: Refused[] = [];
  readonly #version: string;
  readonly #received = new Map<string, Received[]>();
  #files = 0;
  #bytes = 0;

  constructor(version: string) {
    this.#version = version;
  }

  get #isFull(): boolean {
    return this.#files > MAX_FILES || this.#bytes > MAX_BYTES;
  }

  refuse(file: string, refusal: Refusal): void {
    this.refused.push({ ...refusal, file: plainLine(file) });
  }

  /** A submission, or a zip of them. */
  add(file: string, bytes: Uint8Array): void {
    if (isZip(bytes)) return this.#unpack(file, bytes);
    this.#files++;
    if (bytes.length <= MAX_SUBMISSION_BYTES) this.#bytes += bytes.length;
    if (this.#isFull) this.refuse(file, { code: 'too-much' });
    else this.#receive(file, bytes);
  }

  /** One submission for each student: the one that was saved last. */
  close(): { submissions: Submission[]; refused: Refused[] } {
    const refused = [...this.refused];
    const submissions = [...this.#received.values()].map((all) => {
      const [kept, ...others] = all.toSorted(
        (a, b) => Date.parse(b.submission.savedAt) - Date.parse(a.submission.savedAt),
      );
      for (const other of others) {
        const code = duplicateOf(kept.submission, other.submission);
        refused.push({ code, file: other.file, id: other.submission.student.id, kept: kept.file });
      }
      return kept.submission;
    });
    return { submissions, refused };
  }

  #receive(file: string, bytes: Uint8Array): void {
    const submission = readSubmission(bytes);
    if ('code' in submission) return this.refuse(file, submission);
    const { title, version } = submission.quiz;
    if (version !== this.#version)
      return this.refuse(file, { code: 'other-version', title: title.slice(0, 80), version });
    const id = normalId(submission.student.id);
    this.#received.set(id, [...(this.#received.get(id) ?? []), { file: plainLine(file), submission }]);
  }

  /** Sizes are counted as the bytes come, since an archive can lie about them. */
  #unpack(archive: string, bytes: Uint8Array): void {
    const unfinished = new Set<{ file: string }>();
    const unzip = new Unzip((entry) => {
      this.#files++;
      if (entry.name.endsWith('/') || isOsMetadata(entry.name) || this.#isFull) return;
      const file = `${archive}/${nameInZip(entry.name)}`;
      if ((entry.originalSize ?? 0) > MAX_SUBMISSION_BYTES) return this.refuse(file, { code: 'oversized' });
      if (![0, UnzipInflate.compression].includes(entry.compression))
        return this.refuse(file, { code: 'damaged-zip' });
      const open = { file };
      const chunks: Uint8Array[] = [];
      let size = 0;
      unfinished.add(open);
      entry.ondata = (error, chunk, final) => {
        this.#bytes += chunk?.length ?? 0;
        if (!unfinished.has(open)) return;
        size += chunk?.length ?? 0;
        if (!error && chunk.length > 0) chunks.push(chunk);
        if (!error && !final && size <= MAX_SUBMISSION_BYTES) return;
        unfinished.delete(open);
        const whole = concatBytes(...chunks.splice(0));
        if (error || isZip(whole)) this.refuse(file, { code: error ? 'damaged-zip' : 'nested-zip' });
        else this.#receive(file, whole);
      };
      entry.start();
    });
    unzip.register(UnzipInflate);
    try {
      for (let at = 0; at < bytes.length && !this.#isFull; at += SLICE)
        unzip.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    } catch {
      unfinished.add({ file: archive });
    }
    if (this.#isFull) this.refuse(archive, { code: 'too-much' });
    else if (unfinished.size > 0 || !hasEnd(bytes)) this.refuse(archive, { code: 'damaged-zip' });
  }
}

/** An archive that was cut between two files lacks only its closing record, which a comment of 64 KB may follow. */
const hasEnd = (bytes: Uint8Array): boolean =>
  bytes
    .subarray(-0x10016)
    .some((byte, i, tail) => byte === 0x50 && tail[i + 1] === 0x4b && tail[i + 2] === 5 && tail[i + 3] === 6);
