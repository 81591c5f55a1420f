import type { Messages } from '../locales/index.ts';
import type { Work } from '../notebook/share/work.ts';
import type { IsaChoice } from '../notebook/storage/preferences.ts';

export type ExampleName = keyof Messages['workbench']['examples'];

/** Work to start from, in each instruction set that it is written for. */
export interface Example {
  readonly name: ExampleName;
  readonly works: Readonly<Record<IsaChoice, Work>>;
}
