import { field } from '../field.ts';

export const rd = field('rd', 'gpr', [[11, 7]]);
export const rs1 = field('rs1', 'gpr', [[19, 15]]);
export const rs2 = field('rs2', 'gpr', [[24, 20]]);
export const base = field('rs1', 'gpr', [[19, 15]], { base: true });
export const shamt = field('shamt', 'number', [[24, 20]]);
export const shamt64 = field('shamt', 'number', [[25, 20]]);
export const fd = field('rd', 'fpr', [[11, 7]]);
export const fs1 = field('rs1', 'fpr', [[19, 15]]);
export const fs2 = field('rs2', 'fpr', [[24, 20]]);
export const fs3 = field('rs3', 'fpr', [[31, 27]]);
export const rm = field('rm', 'rounding', [[14, 12]], { omitted: 7 });
export const immI = field('imm', 'number', [[31, 20]], { signed: true });
export const immU = field('imm', 'number', [[31, 12]]);
// prettier-ignore
export const immS = field('imm', 'number', [[31, 25], [11, 7]], { signed: true });
// prettier-ignore
export const immB = field('offset', 'relative', [[31, 31], [7, 7], [30, 25], [11, 8]], { signed: true, shift: 1 });
// prettier-ignore
export const immJ = field('offset', 'relative', [[31, 31], [19, 12], [20, 20], [30, 21]], { signed: true, shift: 1 });
export const csr = field('csr', 'csr', [[31, 20]]);
export const csrImm = field('uimm', 'number', [[19, 15]]);
export const predecessors = field('pred', 'ordering', [[27, 24]], { omitted: 15 });
export const successors = field('succ', 'ordering', [[23, 20]], { omitted: 15 });

export const encoding = (opcode: number, funct3 = 0, funct7 = 0): number =>
  opcode | (funct3 << 12) | (funct7 << 25);
