import { type Field, field } from '../field.ts';

export const rs = field('rs', 'gpr', [[25, 21]]);
export const rt = field('rt', 'gpr', [[20, 16]]);
export const rd = field('rd', 'gpr', [[15, 11]]);
export const linkRd = field('rd', 'gpr', [[15, 11]], { omitted: 31 });
export const base = field('rs', 'gpr', [[25, 21]], { base: true });
export const shamt = field('shamt', 'number', [[10, 6]]);
export const signedImm = field('imm', 'number', [[15, 0]], { signed: true });
export const unsignedImm = field('imm', 'number', [[15, 0]]);
/** The stored offset counts words from the instruction after the branch. */
export const offset = field('offset', 'relative', [[15, 0]], { signed: true, shift: 2, bias: 4 });
export const region = field('target', 'region', [[25, 0]], { shift: 2 });
export const breakCode = field('code', 'number', [[25, 6]], { omitted: 0 });
export const trapCode = field('code', 'number', [[15, 6]], { omitted: 0 });
export const syncType = field('stype', 'number', [[10, 6]], { omitted: 0 });
export const position = field('pos', 'number', [[10, 6]]);
export const extractSize: Field = {
  ...field('size', 'number', [[15, 11]], { bias: 1 }),
  maxAfter: (earlier) => 32 - position.get(earlier),
};
/** `ins` stores where its run of bits ends, not how long it is. */
export const insertSize: Field = {
  ...extractSize,
  get: (word) => extractSize.get(word) - position.get(word),
  put: (size, earlier = 0) => extractSize.put(size + position.get(earlier)),
};
export const cp0 = field('rd', 'cp0', [[15, 11]]);

export const opcode = (value: number): number => value << 26;
export const regimm = (code: number): number => opcode(1) | (code << 16);
