// The public library. Whatever is exported here keeps working in every later release.
export type { Program } from '../sim-core/assembler/program.ts';
export type { IsaName } from '../sim-core/isa/instruction.ts';
export type { Machine, MachineSpec } from '../sim-core/machine/settings.ts';
export { assemble, type AssembleOptions, type Source } from './library/assemble.ts';
export { FivestageError, type Problem } from './library/error.ts';
export type { Report } from './library/report.ts';
export { simulate, type SimulateOptions } from './library/simulate.ts';
