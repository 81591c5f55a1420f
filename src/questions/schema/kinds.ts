import { z } from 'zod';
import { CAUSES, MEASURES } from '../question.ts';
import { design } from './design.ts';
import * as part from './parts.ts';

const { cycle, machine, otherMachine, position, scalar, shared, source, text, tolerance } = part;
const STATED = 'Optional. When given, it is checked against the engine.';
const measure = z.enum(MEASURES);
const probe = z.string().max(60);

const count = z
  .strictObject({
    ...shared,
    kind: z.literal('count'),
    program: source,
    measure,
    against: z
      .strictObject({ machine: otherMachine, program: source.optional() })
      .optional()
      .describe('The baseline of `speedup` and `saved`.'),
    tolerance: tolerance.optional(),
    answer: scalar.optional().describe(STATED),
  })
  .describe('A number that comes from running a program.');

const performance = z
  .strictObject({
    ...shared,
    kind: z.literal('performance'),
    prompt: text,
    program: source.optional().describe('If given, its run supplies the instructions and the CPI.'),
    find: z.enum(['period', 'frequency', 'latency', 'throughput', 'cpi', 'cycles', 'time', 'speedup']),
    design,
    against: design.optional().describe('The baseline of `speedup`.'),
    unit: z.enum(['ps', 'ns', 'us', 'ms', 's', 'MHz', 'GHz', 'MIPS']).optional(),
    tolerance: tolerance.optional(),
    answer: scalar.optional().describe(STATED),
  })
  .describe('A calculation of clock, CPI, time or speed-up.');

const diagram = z
  .strictObject({
    ...shared,
    kind: z.literal('diagram'),
    program: source,
    given: z.int().min(0).optional().describe('Rows that are filled in already. The default is 1.'),
    rows: z.int().min(1).max(24).optional().describe('Asks only for the first rows.'),
    answer: z
      .array(z.string().max(400))
      .max(24)
      .optional()
      .describe(`Each row's cells, after its first cycle if you wish: "4: IF ID EX". ${STATED}`),
  })
  .describe('Fill in the timing diagram.');

const stated = z.record(z.string(), scalar).optional().describe(`By name. ${STATED}`);

const signals = z
  .strictObject({
    ...shared,
    kind: z.literal('signals'),
    program: source,
    cycle,
    signals: z.array(probe).min(1).max(16).describe('Such as ForwardA, Stall, RegWrite or ID/EX.MemRead.'),
    answer: stated,
  })
  .describe('Control lines in one cycle.');

const value = z
  .strictObject({
    ...shared,
    kind: z.literal('value'),
    program: source,
    cycle: cycle.optional().describe('Without it, the end of the run.'),
    of: z
      .union([probe, z.array(probe).min(1).max(16)])
      .describe('A register, mem[ADDRESS], or a field such as EX/MEM.ALUResult.'),
    answer: z
      .union([scalar, z.record(z.string(), scalar)])
      .optional()
      .describe(STATED),
  })
  .describe('The value of a register, a word of memory or a latch.');

const dependenceKind = z.enum(['RAW', 'WAR', 'WAW']);
const hazards = z
  .enum(['unforwarded', 'stalls'])
  .describe(
    'A hazard needs a stall or a bypass (`unforwarded`, the default), or stalls this machine (`stalls`).',
  );

const dependences = z
  .strictObject({
    ...shared,
    kind: z.literal('dependences'),
    program: source,
    kinds: z.array(dependenceKind).min(1).max(3).optional().describe('The default is RAW alone.'),
    hazards: z.union([hazards, z.literal(false)]).optional(),
    answer: z.array(z.string().max(60)).max(100).optional().describe(`Such as "RAW 1 2 hazard". ${STATED}`),
  })
  .describe('Mark the dependences, and say which are hazards.');

const nops = z
  .strictObject({
    ...shared,
    kind: z.literal('nops'),
    program: source,
    answer: z.int().min(0).optional().describe(`The fewest nops. ${STATED}`),
  })
  .describe('Insert the fewest nops that make a program right with no interlock.');

const rearranged = {
  program: source,
  dead: z.array(probe).max(32).optional().describe('Registers whose final values do not matter.'),
  distinctBases: z.boolean().optional().describe('Different base registers never reach the same word.'),
  answer: z.int().min(0).optional().describe(`The fewest cycles. ${STATED}`),
};

const reorder = z
  .strictObject({
    ...shared,
    kind: z.literal('reorder'),
    ...rearranged,
    block: probe
      .optional()
      .describe('The label at which the block starts. Without it, the first instruction.'),
  })
  .describe('Reorder a block for the fewest cycles.');

const delaySlot = z
  .strictObject({ ...shared, kind: z.literal('delay-slot'), ...rearranged })
  .describe('Choose an instruction to replace the nop in a delay slot.');

const test = z.strictObject({
  name: text.optional(),
  hidden: z.boolean().optional(),
  ...part.setup,
  budget: cycle.optional().describe("In place of the question's."),
  expect: z
    .strictObject({
      registers: part.registers.optional(),
      memory: part.memory.optional(),
      output: z.string().max(10_000).optional(),
    })
    .refine((given) => Object.keys(given).length > 0),
});

const program = z
  .strictObject({
    ...shared,
    kind: z.literal('program'),
    prompt: text,
    starter: source.optional().describe('What the editor holds at first.'),
    before: source.optional().describe("Fixed code above the student's."),
    after: source.optional().describe("Fixed code below the student's."),
    solution: source,
    tests: z.array(test).min(1).max(30),
    budget: cycle.optional().describe('The most cycles that each test may take.'),
    forbid: z.array(probe).max(50).optional().describe('Instructions that may not be used.'),
  })
  .describe('Write a program that passes tests.');

const predictor = z
  .strictObject({
    ...shared,
    kind: z.literal('predictor'),
    outcomes: z.string().max(1000).describe('Such as "T T N", or "0x40:T 0x48:N" for several branches.'),
    repeat: z.int().min(1).max(32).optional(),
    ask: z
      .array(z.enum(['prediction', 'state']))
      .min(1)
      .max(2)
      .optional()
      .describe('The default is both, if the predictor has one table of counters.'),
    answer: z.int().min(0).optional().describe(`The number of mispredictions. ${STATED}`),
  })
  .describe("Trace the machine's predictor on a list of outcomes.");

const exception = z
  .strictObject({
    ...shared,
    kind: z.literal('exception'),
    program: source,
    nth: z
      .int()
      .min(1)
      .max(100)
      .optional()
      .describe('Which exception or interrupt. The default is the first.'),
    ask: z
      .array(z.enum(['epc', 'cause', 'cycle', 'squashed']))
      .min(1)
      .max(4)
      .optional()
      .describe('The default is epc, cause and squashed.'),
    answer: z
      .strictObject({
        epc: scalar.optional(),
        cause: z.string().max(40).optional(),
        cycle: cycle.optional(),
        squashed: z.array(position).max(64).optional(),
      })
      .optional()
      .describe(STATED),
  })
  .describe('Give the EPC, the cause and the squashed instructions.');

const quantity = {
  measure: measure.optional(),
  value: probe.optional().describe('A signal, a register, mem[ADDRESS] or a latch field.'),
  detects: z
    .enum(CAUSES)
    .optional()
    .describe('The cycle in which a fault with this cause is first detected.'),
  cycle: cycle.optional(),
  machine: otherMachine,
  program: source.optional(),
};
const operand = z
  .union([scalar, z.strictObject(quantity)])
  .optional()
  .describe('A number, or the same quantity with some keys changed.');

const claim = z.union([
  z.strictObject({ ...quantity, is: operand, isNot: operand, lessThan: operand, moreThan: operand }),
  z.strictObject({
    dependence: dependenceKind,
    from: position,
    to: position,
    hazard: z.boolean().optional(),
    hazards: hazards.optional(),
    machine: otherMachine,
  }),
]);

const choice = z
  .strictObject({
    ...shared,
    kind: z.literal('choice'),
    prompt: text,
    program: source.optional(),
    multiple: z.boolean().optional().describe('Whether any number of options may be right.'),
    options: z
      .array(
        z.strictObject({
          text,
          correct: z.boolean().optional().describe('With a claim, it is checked against the engine.'),
          claim: claim.optional().describe('What the option says, in a form that the engine can check.'),
          feedback: text.optional().describe('Shown to a student who picks it.'),
        }),
      )
      .min(2)
      .max(12),
  })
  .describe('Single or multiple choice.');

// prettier-ignore
export const questionSchema = z.discriminatedUnion('kind', [
  count, performance, diagram, signals, value, dependences, nops, reorder, delaySlot, program, predictor, exception, choice,
]);

/** A file without its questions. `machine`, `isa` and `topic` are defaults for them. */
export const headSchema = z.strictObject({
  format: z.literal(1),
  title: text,
  description: text.optional(),
  machine: machine.optional(),
  isa: part.isa.optional(),
  topic: shared.topic,
});
