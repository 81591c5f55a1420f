import type { SourceFile } from '../../../sim-core/assembler/assemble.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { Setup } from '../../../sim-core/records/setup.ts';
import type { ViewOptions } from '../../views/view.ts';

/** The version of `Work`, in links and in storage. */
export const WORK_FORMAT = 1;

/** A memory image or an ELF executable, byte for byte. */
export interface BinaryFile {
  readonly name: string;
  readonly base64: string;
}

/** A line of a source, or of the disassembly of a binary file. */
export interface Breakpoint {
  readonly file: string;
  readonly line: number;
}

/** The whole state of the workbench, as JSON. A link holds one, and so does each piece of saved work. */
export interface Work {
  /** Empty if there is a `binary`. */
  readonly files: readonly SourceFile[];
  readonly binary?: BinaryFile;
  /** An image for the data segment. */
  readonly data?: BinaryFile;
  /** Told from the program if it is left out. */
  readonly isa?: IsaName;
  /** The settings that differ from the default. */
  readonly machine?: Partial<Machine>;
  readonly entry?: string;
  readonly setup?: Setup;
  readonly maxCycles?: number;
  /** Reading past the input is then a fault, and does not wait for more. */
  readonly inputEnded?: boolean;
  readonly breakpoints?: readonly Breakpoint[];
  /** The name of the file on show, if it is not the first. */
  readonly file?: string;
  readonly cycle?: number;
  /** A name that this version does not know is passed over. */
  readonly views?: readonly string[];
  readonly options?: Readonly<Record<string, ViewOptions>>;
  /** Whether the views take the page's whole width, under the program. */
  readonly wide?: boolean;
}

export const MAIN_FILE = 'main.s';
