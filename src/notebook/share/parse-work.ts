import * as z from 'zod/mini';
import { ISA_NAMES } from '../../../sim-core/isa/instruction.ts';
import { type Setting, SETTINGS } from '../../../sim-core/machines/settings.ts';
import { isBase64 } from './base64.ts';
import type { Work } from './work.ts';

export const MAX_FILES = 64;

const { optional } = z;
const counting = z.int().check(z.minimum(1));
const name = z.string().check(z.minLength(1), z.maxLength(255));
const value = z.union([z.number(), z.string()]);
const binary = z.object({ name, base64: z.string().check(z.refine(isBase64)) });

/** A number out of range, like a conflict, is for the run to report, since the reader can mend it. */
const machine = z.strictObject(
  Object.fromEntries(
    Object.entries<Setting>(SETTINGS).map(([key, setting]) => [
      key,
      optional('values' in setting ? z.literal(setting.values) : z.number()),
    ]),
  ),
);

const setup = z.object({
  registers: optional(z.record(z.string(), value)),
  memory: optional(z.record(z.string(), z.union([value, z.array(value)]))),
  input: optional(z.string()),
  interrupts: optional(z.array(z.object({ cycle: z.number(), line: optional(z.number()) }))),
  pageFaults: optional(z.array(value)),
  seed: optional(z.number()),
});

const work = z.object({
  files: z.array(z.object({ name, text: z.string() })).check(
    z.maxLength(MAX_FILES),
    z.refine((files) => new Set(files.map((file) => file.name)).size === files.length),
  ),
  binary: optional(binary),
  data: optional(binary),
  isa: optional(z.enum(ISA_NAMES)),
  machine: optional(machine),
  entry: optional(z.string()),
  setup: optional(setup),
  maxCycles: optional(z.number()),
  inputEnded: optional(z.boolean()),
  breakpoints: optional(z.array(z.object({ file: name, line: counting }))),
  file: optional(name),
  cycle: optional(counting),
  views: optional(z.array(z.string())),
  options: optional(
    z.record(z.string(), z.record(z.string(), z.union([value, z.boolean(), z.array(z.string())]))),
  ),
  wide: optional(z.boolean()),
});

/** The work that some JSON stands for, or undefined if it is none. */
export function parseWork(data: unknown): Work | undefined {
  const parsed = work.safeParse(data).data;
  return parsed && (parsed.files.length === 0) === (parsed.binary !== undefined) ? parsed : undefined;
}
