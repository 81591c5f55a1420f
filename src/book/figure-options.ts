import { refuse } from './tag.ts';

/** Reads a figure's attributes, and reports what `read` throws at the tag's line. */
export function readAt<Options>(at: string, read: () => Options): Options {
  try {
    return read();
  } catch (error) {
    return refuse(at, error instanceof Error ? error.message : String(error));
  }
}
