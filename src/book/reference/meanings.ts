import { parse } from 'yaml';
import { z } from 'zod';
import mips from '../../../content/reference/mips.yaml?raw';
import riscv from '../../../content/reference/riscv.yaml?raw';
import { type Locale, LOCALES } from '../../locales/index.ts';
import type { IsaChoice } from '../../notebook/storage/preferences.ts';

/** Plain text with code in backquotes, in every language. */
export const wording = z.record(z.enum(LOCALES), z.string().min(1));

const fileSchema = z.record(z.string(), z.record(z.string(), wording));
const FILES = { mips: fileSchema.parse(parse(mips)), riscv: fileSchema.parse(parse(riscv)) };

/** One section of content/reference/SET.yaml, name by name in the file's order. */
export const meaningsIn = (set: IsaChoice, section: string): Map<string, Record<Locale, string>> =>
  new Map(
    Object.entries(FILES[set][section]).flatMap(([names, meaning]) =>
      names.split(' ').map((name) => [name, meaning] as const),
    ),
  );
