import type { DependenceKind } from '../../../../sim-core/analysis/dependences.ts';
import type { Counterexample } from '../../../../sim-core/equivalence/counterexample.ts';
import { say } from '../../phrasing/by-code.ts';
import { plural } from '../grammar/plural.ts';
import { type Limit, proofs } from '../engine/proofs.ts';
import { explain } from '../views/diagram.ts';

const { cycles } = explain;

export const exercises = {
  topics: {
    'single-cycle': 'The single-cycle datapath',
    pipelining: 'The pipelined datapath',
    hazards: 'Hazards',
    forwarding: 'Forwarding',
    control: 'Control hazards',
    prediction: 'Branch prediction',
    exceptions: 'Exceptions and interrupts',
    performance: 'Performance',
    'multi-unit': 'Multi-cycle units',
    'multiple-issue': 'Multiple issue',
    testing: 'Testing your own CPU',
  },
  hints: {
    'per-instruction':
      'Nothing overlaps on this machine. Add up the cycles of each instruction that is executed.',
    'find-dependences':
      'Look for an instruction that reads a register written by one of the three before it. When is the value ready, and when is it needed?',
    'follow-branches':
      'Each time fetch goes the wrong way, one cycle is lost for each stage before the one that resolves the branch or jump.',
    'memory-port': 'With one memory port, nothing can be fetched while a load or store is in MEM.',
    'place-instructions':
      'First work out which instruction is in each stage in that cycle. Remember the stalls before it.',
    'forward-codes':
      'Compare the sources of the instruction in EX with the destinations in EX/MEM (10) and MEM/WB (01). The younger result wins, and register 0 is never forwarded.',
    'latest-writer':
      'For each register that an instruction reads, look upwards for the nearest instruction that writes it.',
    'fill-gaps':
      'Find each stall, then an independent instruction that can go between the writer and the reader. Starting loads early helps.',
  },
  unreadable: {
    empty: (): string => 'Enter an answer first.',
    malformed: (): string => 'This answer does not fit the question.',
    'too-long': (): string => 'This answer is too long.',
    'not-a-number': (): string => 'That could not be read as a number. Write it like 13, 1.2, 6/5 or 0xD.',
    'not-whole': (): string => 'The answer here is a whole number.',
    'pick-one': (): string => 'Choose just one option.',
    'not-in-range': ({ max }: { max: number }): string => `Enter a number from 0 to ${max}.`,
    'not-bits': ({ bits }: { bits: number }): string =>
      bits === 1 ? 'Enter 0 or 1.' : `Enter ${bits} binary digits.`,
    'not-one-of': ({ text, valid }: { text: string; valid: readonly string[] }): string =>
      `“${text}” could not be read. Use one of ${valid.join(', ')}.`,
    assembly: (): string => 'The program does not assemble yet.',
  },
  notes: {
    'look-at': ({ first, second }: { first: string; second?: string }): string =>
      `Look at \`${first}\`${second ? ` and \`${second}\`` : ''}.`,
    'round-less': (): string => 'That is close. Keep more digits, and round only at the end.',
    baseline: (): string => 'The baseline:',
    'this-design': (): string => 'The one asked about:',
    'ends-otherwise': (): string =>
      'With the question’s own starting values, the program no longer ends as it did.',
    executed: ({ instructions, cycles: n }: { instructions: number; cycles: number }): string =>
      `${cycles(n)} for the ${instructions} ${plural(instructions, 'instruction')} completed.`,
    fill: ({ cycles: n }: { cycles: number }): string =>
      `${cycles(n)} in which the pipeline fills, and nothing completes.`,
    'other-losses': ({ cycles: n }: { cycles: number }): string => `${cycles(n)} lost later in the run.`,
    'class-cycles': ({ instructions, each }: { instructions: number; each: number }): string =>
      `${instructions} ${plural(instructions, 'instruction')} at ${cycles(each)} each.`,
    total: ({ terms, cycles: n }: { terms: readonly number[]; cycles: number }): string =>
      `In all, ${terms.length > 1 ? `${terms.join(' + ')} = ` : ''}${cycles(n)}.`,
    broken: (fact: {
      kind: DependenceKind;
      first: string;
      second: string;
      /** Undefined for a dependence through memory. */
      register?: string;
    }): string =>
      `\`${fact.first}\` must stay before \`${fact.second}\`: ${fact.register ? `they have a ${fact.kind} dependence on \`${fact.register}\`` : 'they may use the same word of memory'}.`,
    counterexample: ({ example }: { example: Counterexample }): string => proofs.counterexample(example),
    undecided: ({ limit }: { limit: Limit }): string =>
      `It is not known whether this does the same as the original: ${say(proofs.limits, limit)}.`,
    'no-saving': ({ cycles: n, original }: { cycles: number; original: number }): string =>
      `This takes ${cycles(n)}, against ${original} as first written.`,
    takes: (fact: { cycles: number; original: number; best: 'proven' | 'known' | 'no' }): string =>
      `This does the same in ${cycles(fact.cycles)}, against ${fact.original} as first written. ${{ proven: 'That is the best.', known: 'No better order is known.', no: 'It can be done in fewer.' }[fact.best]}`,
    listing: ({ program }: { program: string }): string => `\`\`\`\n${program.trimEnd()}\n\`\`\``,
  },
  loss: (n: number, why: string): string => `${cycles(n)} lost: ${why}`,
  cycle: (cycle: number, stages: string, hazards: string): string =>
    `In cycle ${cycle}: ${stages}. ${hazards}`.trim(),
  bubble: 'bubble',
  writes: (cycle: number, who: string, register: string, value: string, stale: boolean): string =>
    `In cycle ${cycle}, \`${who}\` writes ${value} to \`${register}\`${stale ? ', having read an old value' : ''}.`,
};
