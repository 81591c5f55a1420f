import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../sim-core/assembler/assemble.ts';
import { DIRECTIVE_NAMES } from '../../sim-core/assembler/directives.ts';
import { IMAGE_FORMATS, writeImage } from '../../sim-core/assembler/files/write-image.ts';
import { load } from '../../sim-core/assembler/files/load.ts';
import { mnemonicsOf } from '../../sim-core/assembler/mnemonics.ts';
import { PREPROCESSOR_DIRECTIVES } from '../../sim-core/assembler/syntax/preprocessor.ts';
import { findSpec } from '../../sim-core/isa/lookup/decode.ts';
import { disassemble } from '../../sim-core/isa/lookup/disassemble.ts';
import { ISA_NAMES } from '../../sim-core/isa/instruction.ts';
import { INSTRUCTION_SETS } from '../../sim-core/isa/lookup/sets.ts';
import { describeDiagnostic } from '../../src/locales/describe/diagnostic.ts';
import { accepted, textOf, wordsOf } from '../support/assembler.ts';
import { tinyElf } from '../support/elf.ts';

const check = (property, numRuns) => fc.assert(property, { seed: 2718, numRuns });

test.each(ISA_NAMES)('every %s instruction assembles back from its disassembly', (isa) => {
  const roundTrip = (bits, style) => {
    for (const spec of INSTRUCTION_SETS[isa].instructions) {
      const word = spec.operands.reduce((all, { mask }) => all | (bits & mask), spec.match);
      if (findSpec(isa, word) !== spec) continue;
      const text = disassemble(isa, word, 0x00400000, { style });
      expect(wordsOf(text, { isa }), text).toEqual([word >>> 0]);
    }
  };
  check(fc.property(fc.noBias(fc.integer()), fc.constantFrom('named', 'numbered'), roundTrip), 40);
});

/** Either a program or an error, and every diagnostic has a place and full wording. */
function expectAnswer({ ok, diagnostics }) {
  expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!ok);
  for (const diagnostic of diagnostics) {
    expect(Math.min(diagnostic.line, diagnostic.column)).toBeGreaterThan(0);
    for (const locale of ['en', 'zh-cn'])
      expect(describeDiagnostic(diagnostic, locale)).not.toMatch(/undefined|NaN|\[object/);
  }
}

const PIECES =
  `$t0 $31 $f1 $f2 x5 t0 f1 R1 a a: 1: 1b 1f m %a \\a \\@ . , , , ( ) (x5) ($t0) : = + - * / % << ~ @ # ; /* */ " "s" 'c' '' %hi(a) %lo(a) %got(a)
%pcrel_hi(a) %pcrel_lo(a) 0 1 -1 3 33 4096 0xffffffff 0x7fffffffffffffff 1.5 1e999 fcsr rtz noreorder constructor __proto__ ， \ud800`.split(
    /\s/,
  );

test.each(ISA_NAMES)('any soup of %s tokens gets an answer', (isa) => {
  const head = fc.oneof(
    fc.constantFrom(...mnemonicsOf(isa).keys()),
    fc.constantFrom(...DIRECTIVE_NAMES, ...PREPROCESSOR_DIRECTIVES),
    fc.constantFrom('m', 'a:', '', '.macro m %a', '.end_macro', '.data', '.module\n.set noreorder\nb a\n'),
  );
  const line = fc
    .tuple(head, fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }))
    .map((parts) => parts.flat().join(' '));
  check(
    fc.property(fc.array(line), (lines) => expectAnswer(assemble(lines.join('\n'), { isa }))),
    1500,
  );
});

test('any bytes, and any soup of image items, get an answer', () => {
  const items =
    'v2.0 raw|memory_initialization_radix=16;|memory_initialization_vector=|@|@ffffffff|@1|3*|00000013|ff|,|;|/*|\n|-1|0:|_'.split(
      '|',
    );
  const soup = fc.array(fc.constantFrom(...items, ' ', ' ')).map((parts) => Buffer.from(parts.join('')));
  const file = fc.record({
    name: fc.constantFrom('a.s', 'a.hex', 'a.coe', 'a.bin', 'a'),
    bytes: fc.oneof(fc.uint8Array({ maxLength: 64 }), soup),
  });
  check(
    fc.property(file, fc.option(file, { nil: undefined, freq: 2 }), (main, data) =>
      expectAnswer(load([main], { data })),
    ),
    2000,
  );
});

test('any damage to an ELF file gets an answer', () => {
  const damage = fc.array(fc.tuple(fc.integer({ min: 4, max: 91 }), fc.nat(255)), { maxLength: 4 });
  const damaged = (changes) => changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), tinyElf());
  check(
    fc.property(damage, (changes) => expectAnswer(load([{ name: 'a.out', bytes: damaged(changes) }]))),
    2000,
  );
});

test.each(IMAGE_FORMATS)('a %s image reads back as it was written', (format) => {
  const words = fc.array(fc.oneof(fc.constantFrom(0, 1, 0x10011001), fc.nat(2 ** 32 - 1)), {
    minLength: 1,
    maxLength: 30,
  });
  const roundTrip = (written) => {
    const bytes = writeImage(Uint32Array.from(written), format);
    expect(textOf(accepted(load([{ name: `image.${format}`, bytes }])))).toEqual(written);
  };
  check(fc.property(words, roundTrip), 100);
});
