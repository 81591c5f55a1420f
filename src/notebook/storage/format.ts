import * as z from 'zod/mini';

export interface Format<T> {
  readonly version: number;
  /** Takes data of this or any earlier version. */
  readonly schema: z.ZodMiniType<T>;
}

type DeepReadonly<T> = T extends object ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> } : T;
/** The type of what a schema reads. */
export type Stored<Schema extends z.ZodMiniType> = DeepReadonly<z.output<Schema>>;

export const TEXT_FORMAT: Format<string> = { version: 1, schema: z.string() };

/** An object whose other keys, which a later release may have added, are kept but have no type. */
export const openObject = z.looseObject as unknown as typeof z.object;
export const anyObject = z.record(z.string(), z.unknown());

const envelope = z.object({ format: z.number(), data: z.optional(z.unknown()) });

/** Reads `{ format, data }`, which is how everything is kept. */
export function unwrap<T>(
  json: unknown,
  { version, schema }: Format<T>,
): { value?: T; problem?: 'corrupt' | 'newer' } {
  const found = envelope.safeParse(json).data;
  if (found && found.format > version) return { problem: 'newer' };
  const value = found && schema.safeParse(found.data).data;
  return value === undefined ? { problem: 'corrupt' } : { value };
}
