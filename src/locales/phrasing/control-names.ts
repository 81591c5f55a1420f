/** The names that courses leave in English in every language. */
export const CONTROL_NAMES = {
  regDst: 'RegDst',
  aluSrc: 'ALUSrc',
  aluOp: 'ALUOp',
  branch: 'Branch',
  jump: 'Jump',
  memRead: 'MemRead',
  memWrite: 'MemWrite',
  memToReg: 'MemtoReg',
  regWrite: 'RegWrite',
  pcSrc: 'PCSrc',
  forwardA: 'ForwardA',
  forwardB: 'ForwardB',
  forwardStore: 'ForwardStore',
  pc: 'PC',
  pc4: 'PC + 4',
};
