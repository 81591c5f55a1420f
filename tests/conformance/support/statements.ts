import { disassemble } from '../../../sim-core/isa/lookup/disassemble.ts';

/** A row with the operands that `choose` gives it. */
export const wordOf = (spec, choose) =>
  spec.operands.reduce((word, operand) => word | operand.put(choose(operand, word), word), spec.match);

export const textOf = (isa, word, target, address = 0) =>
  disassemble(isa, word, address, { labelAt: () => target });

/** These are exact, so GNU takes no rounding mode for them and encodes `rne`. */
export const NEVER_ROUNDS = /^fcvt\.d\.(s|w|wu)$/;

/** Where GNU writes a basic instruction in another way than MARS and RARS do. */
const inGnuSpelling = (source) =>
  source
    .replace(/^(divu?) (\$\w+, \$\w+)$/gm, '$1 $$0, $2')
    .replace(/^(c\.\w+\.[sd]|bc1[tf]) (\d),/gm, '$1 $$fcc$2,')
    .replace(
      /^(mov[tf](?:\.[sd])? \$\w+, \$\w+)(?:, (\d))?$/gm,
      (_, start, flag = 0) => `${start}, $fcc${flag}`,
    )
    .replace(/^break (\w+)$/gm, (_, code) => `break ${code >> 10}, ${code & 1023}`)
    .replace(/^(fcvt\.d\.(?:s|w|wu) \w+, \w+), \w+$/gm, '$1');

export const gnuSource = (isa, source) =>
  `${isa === 'mips32' ? '.set noreorder\n.set noat\n' : ''}${inGnuSpelling(source)}\n`;
