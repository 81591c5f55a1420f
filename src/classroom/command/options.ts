import { homedir } from 'node:os';
import { join } from 'node:path';
import type { QuizOptions } from '../../quiz/command/load.ts';

export const DATA_FOLDER = join(homedir(), '.fivestage');

export interface ClassOptions extends Pick<QuizOptions, 'lang' | 'isa'> {
  readonly port?: number;
  readonly host: string;
  readonly data: string;
  readonly new?: boolean;
  readonly resume?: string;
}
