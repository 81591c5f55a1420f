import type { Stored } from '../storage/format.ts';
import type { workSchema } from './work-schema.ts';

/** The version of `Work`, in links and in storage. */
export const WORK_FORMAT = 1;

/** The whole state of the workbench, as JSON. A link holds one, and so does each piece of saved work. */
export type Work = Stored<typeof workSchema>;
export type BinaryFile = NonNullable<Work['binary']>;
export type Breakpoint = NonNullable<Work['breakpoints']>[number];

export const MAIN_FILE = 'main.s';
