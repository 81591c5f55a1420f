/** Ways to give a random program a handler. They use only registers that those programs leave alone. */

const around = (isa, source, mips, riscv) =>
  isa === 'mips32'
    ? `${source}.ktext 0x80000180\n${mips}\neret\n`
    : `j boot\nhandler:\n${riscv}\nmret\nboot: la x30, handler\ncsrw mtvec, x30\nli x30, 0x800\ncsrw mie, x30\ncsrsi mstatus, 8\n${source}`;

/** Adds each fault's cause and address to a checksum, and skips the instruction. */
export const withSkippingHandler = (isa, source) =>
  around(
    isa,
    source,
    'mfc0 $26, $13\nsll $27, $27, 1\nxor $27, $27, $26\nmfc0 $26, $14\nxor $27, $27, $26\naddiu $26, $26, 4\nmtc0 $26, $14',
    'csrr x26, mcause\nslli x27, x27, 1\nxor x27, x27, x26\ncsrr x26, mepc\nxor x27, x27, x26\naddi x26, x26, 4\ncsrw mepc, x26',
  );

export const withEmptyHandler = (isa, source) => around(isa, source, '', '');
