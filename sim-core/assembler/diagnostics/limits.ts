/** What the assembler and the image readers refuse to go past. docs/assembly.md lists them. */
export const LIMITS = {
  /** Characters of source, over all files and includes. */
  source: 8_000_000,
  /** Bytes of one file, before it is decoded. */
  file: 32 * 2 ** 20,
  /** Tokens read, counting every repetition by a macro or `.rept`. A very long token counts as several. */
  expansion: 2_000_000,
  'macro-depth': 64,
  'include-depth': 16,
  /** Definitions that one symbol goes through before it reaches a number. */
  'symbol-depth': 16,
  /** Terms of one expression. */
  expression: 128,
  /** Bytes of text and data together. */
  memory: 16 * 2 ** 20,
  errors: 200,
} as const;

export type LimitName = keyof typeof LIMITS;
