/** A 32-bit RISC-V executable with no sections: one segment at 0x10000 that holds `nop` and `ecall`, entered at the second. */
export function tinyElf() {
  const view = new DataView(new ArrayBuffer(92));
  const words = {
    0: 0x464c457f,
    4: 0x010101,
    16: 0x00f30002,
    20: 1,
    24: 0x10004,
    28: 52,
    40: 0x00200034,
    44: 1,
  };
  const segment = { 52: 1, 56: 84, 60: 0x10000, 68: 8, 72: 8, 76: 5, 84: 0x13, 88: 0x73 };
  for (const [at, word] of Object.entries({ ...words, ...segment })) view.setUint32(+at, word, true);
  return new Uint8Array(view.buffer);
}
