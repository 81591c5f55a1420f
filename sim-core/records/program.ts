import { type Instruction, type IsaName, WORD_BYTES } from '../isa/instruction.ts';

/** Where a word of the text came from. Lines and columns count from 1. */
export interface Origin {
  readonly file: string;
  /** For a word that a macro made, the line of the outermost call. */
  readonly line: number;
  readonly column: number;
  /** The statement as it was written, without label or comment, on one line with single spaces. */
  readonly text: string;
  /** Whether `text` is exactly this one instruction, and not a macro or part of a longer expansion. */
  readonly whole: boolean;
}

export interface TextSegment {
  readonly address: number;
  readonly words: Uint32Array;
  /** One for each word; empty if the program has no source. */
  readonly origins: readonly (Origin | undefined)[];
  /** From `.ktext`. */
  readonly kernel: boolean;
}

export interface DataSegment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** A program ready to run. It is plain data, so it can be sent to a worker. Addresses are unsigned. */
export interface Program {
  readonly isa: IsaName;
  readonly entry: number;
  readonly text: readonly TextSegment[];
  readonly data: readonly DataSegment[];
  readonly symbols: ReadonlyMap<string, number>;
}

/** An instruction as it lies in the text. */
export interface Encoded {
  readonly address: number;
  readonly word: number;
  readonly length: number;
  readonly origin: Origin | undefined;
}

/** This and the next two are all that knows, outside the assembler, how instructions are packed into words. */
export const instructionsIn = ({ address, words, origins }: TextSegment): Encoded[] =>
  Array.from(words, (word, i) => ({
    address: address + WORD_BYTES * i,
    word,
    length: WORD_BYTES,
    origin: origins[i],
  }));

export const endOfText = ({ address, words }: Pick<TextSegment, 'address' | 'words'>): number =>
  address + words.byteLength;

/** A segment's words, with these instructions in place of those from `start` on. */
export const wordsWith = (
  { address, words }: TextSegment,
  start: number,
  code: readonly Instruction[],
): Uint32Array => words.map((word, i) => code[(address - start) / WORD_BYTES + i]?.word ?? word);
