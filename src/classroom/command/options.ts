import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ReaderOptions } from '../../quiz/command/load.ts';

export const DATA_FOLDER = join(homedir(), '.fivestage');

export interface ClassOptions extends ReaderOptions {
  readonly port?: number;
  readonly host: string;
  readonly data: string;
  readonly new?: boolean;
  readonly resume?: string;
}
