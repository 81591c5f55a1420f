import { plural } from '../grammar/plural.ts';

/** The parts of generated prompts. A quiz's version covers them, so the words of a released generator must not change. */
export const prompts = {
  stages: (stages: readonly number[], latch: number): string =>
    `The five stages of a datapath take ${stages.join(', ')} ps, and a pipeline register adds ${latch} ps to each. `,
  period: 'What is the shortest clock period of the pipeline, in ps?',
  latency: 'How long does one instruction take to pass through the pipeline, in ps?',
  speedup:
    'On a long program with no hazards, how many times faster is the pipeline than the single-cycle machine, which has no pipeline registers?',
  loads: (share: number, used: number): string =>
    `Loads are ${share}% of the instructions, and ${used}% of them cause a stall of one cycle. `,
  branches: (share: number, accuracy: number, cycles: number): string =>
    `Branches are ${share}% of the instructions, and ${accuracy}% of them are predicted correctly. A misprediction costs ${cycles} ${plural(cycles, 'cycle')}. Apart from this, the CPI is 1. `,
  cpi: 'What is the CPI, to three decimals?',
  time: (billions: number, period: number): string =>
    `How many seconds do ${billions} billion instructions take, with a clock period of ${period} ps? Give three digits.`,
  deeper: (logic: number, latch: number, depth: number, cpi: string): string =>
    `${logic} ps of logic can be cut into equal stages, and a pipeline register adds ${latch} ps to each. With 5 stages the CPI is 1.2, and with ${depth} it is ${cpi}. What is the speed-up of the deeper pipeline?`,
};
