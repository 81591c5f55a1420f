// Blanks for named values of one cycle. The kind `signals` is the same under other keys.
import { FLOAT_BASE, HIGH_BASE, highId } from '../../../../sim-core/isa/register-ids.ts';
import { decode, destsOf, sourcesOf } from '../../../../sim-core/isa/lookup/decode.ts';
import { findRegister, registerName } from '../../../../sim-core/isa/lookup/registers.ts';
import { isStaged } from '../../../../sim-core/machines/machines.ts';
import type { CycleRecord } from '../../../../sim-core/records/record.ts';
import { ifReadable, paddedListOf } from '../../answers/reading.ts';
import type { Note } from '../../model/notes.ts';
import type { Path } from '../../model/problems.ts';
import type { Solved, Solver } from '../../model/solver.ts';
import type { Misconception } from '../../model/verdict.ts';
import { leftOut, repeatsIn, warnIf, type Warning } from '../../model/warnings.ts';
import { ifSolvable, type Played, playQuestion } from '../../solving/play.ts';
import { agrees, probe, type Probed, readField, showProbed } from '../../solving/probes.ts';
import type { Answer, Question, Task } from './schema.ts';

export const blanks: Pick<Solver<Question, Task, Answer>, 'gives' | 'read' | 'text'> = {
  gives: 'facts',
  read: (raw, { fields }) =>
    paddedListOf(typeof raw === 'object' ? raw : [raw], fields.length).map((item, i) =>
      readField(item, fields[i], `${i}`),
    ),
  text: (answer, { fields }) =>
    fields.length === 1 ? answer[0] : fields.map(({ name }, i) => `${name}=${answer[i]}`).join(' '),
};

const bare = (name: string): string => name.toLowerCase().replace('$', '');

const TOLD_CYCLES = 60;

function writesIn(records: readonly CycleRecord[]): Note[] {
  const staleReaders = records.flatMap(({ events }) =>
    events.flatMap((event) => (event.type === 'stale' ? [event.instruction.id] : [])),
  );
  return records.flatMap(({ cycle, registerWrites }) =>
    registerWrites.flatMap(({ by, register, value }): Note[] =>
      by
        ? [
            {
              code: 'writes',
              instruction: by.text,
              register,
              value,
              cycle,
              stale: staleReaders.includes(by.id),
            },
          ]
        : [],
    ),
  );
}

function registerWarnings(
  { program, run, result }: Played,
  name: string,
  cycle: number | undefined,
  path: Path,
): Warning[] {
  const { isa } = program;
  const register = findRegister(isa, name);
  if (!register || register >= HIGH_BASE) return [];
  const { registers } = run.stateAt(cycle ?? result.cycles);
  const isNamed = program.text.some(({ words }) =>
    [...words]
      .flatMap((word) => decode(isa, word, 0) ?? [])
      .some((one) => [...sourcesOf(one), ...destsOf(one)].includes(register)),
  );
  const isWide =
    isa === 'rv64' &&
    register < FLOAT_BASE &&
    (registers[highId(register)] | 0) !== registers[register] >> 31;
  return [
    ...warnIf(!isNamed && registers[register] === 0, { code: 'untouched', name, path }),
    ...warnIf(isWide, { code: 'high-half', name, path }),
  ];
}

export function solveBlanks(
  question: Omit<Question, 'kind' | 'of'>,
  names: readonly string[],
  key: string,
): Solved<Task, Answer> {
  const { cycle, answer } = question;
  const played = playQuestion(question);
  const probeAll = (at: number | undefined): Probed[] =>
    names.map((name, i) => probe(played, name, at, [key, i]));
  const probed = probeAll(cycle);
  const task = { cycle, fields: probed.map(({ field }) => field) };
  const right = probed.map(showProbed);
  const named = probed.map(({ field, value }, i) =>
    field.register ? registerName(question.isa, value) : right[i],
  );
  const wrongIn = (written: readonly string[], expected = probed): number[] =>
    expected.flatMap((one, i) => (agrees(one, written[i], played) ? [] : [i]));

  const statedPairs = typeof answer === 'object' ? Object.entries(answer) : [[names[0], answer] as const];
  const holds = statedPairs.every(([name, value]) => {
    const one = probed.find(({ field }) => bare(field.name) === bare(name));
    const text = one && ifReadable(() => readField(value, one.field));
    return one !== undefined && text !== undefined && agrees(one, text, played);
  });

  return {
    task,
    value: blanks.text(named, task),
    headline: names.length === 1 ? named[0] : undefined,
    key: right,
    scene: played.scene,
    cycle,
    stated:
      answer === undefined ? undefined : { text: statedPairs.map((pair) => pair.join('=')).join(' '), holds },
    wrongAnswer: () => probed.map((one) => showProbed({ field: one.field, value: one.value ^ 1 })),
    mark(written) {
      const wrong = wrongIn(written);
      const feedback: Note[] =
        wrong.length > 0 && names.length > 1
          ? [{ code: 'wrong-fields', names: wrong.map((i) => task.fields[i].name) }]
          : [];
      return { score: 1 - wrong.length / names.length, wrong: wrong.map(String), feedback };
    },
    diagnose(written) {
      const found: Misconception[] = [];
      const swapped = probed.map((one) =>
        /^Forward/.test(one.field.name) && one.value > 0 ? { ...one, value: 3 - one.value } : one,
      );
      if (wrongIn(written, swapped).length === 0) found.push({ code: 'swapped-forward-codes' });
      for (const [code, step] of [
        ['cycle-early', -1],
        ['cycle-late', 1],
      ] as const) {
        const near = cycle === undefined ? undefined : ifSolvable(() => probeAll(cycle + step));
        if (near && wrongIn(written, near).length === 0) found.push({ code });
      }
      return found;
    },
    explain() {
      const story: Note[] =
        cycle === undefined
          ? writesIn(played.run.records(1, TOLD_CYCLES))
          : played.run.records(cycle, cycle).map((record) => ({ code: 'cycle', record }));
      return [
        ...story,
        ...task.fields.map(({ name }, i): Note => ({ code: 'field', name, value: named[i] })),
      ];
    },
    hints() {
      const pipelined = cycle !== undefined && isStaged(played.scene.machine);
      const isForward = task.fields.some(({ name }) => name.startsWith('Forward'));
      const hint = isForward ? 'forward-codes' : task.fields[0].bits ? 'control-lines' : 'follow-values';
      return pipelined ? ['place-instructions', hint] : [hint];
    },
    timeless: cycle === undefined && played.scene.machine.interlock,
    warn: () => [
      ...repeatsIn(
        task.fields.map(({ name }) => name),
        key,
      ),
      ...leftOut(
        probed
          .filter(({ free }) => answer !== undefined && !free)
          .map(({ field }) => field.name)
          .filter((name) => !statedPairs.some(([stated]) => bare(stated) === bare(name))),
      ),
      ...names.flatMap((name, i) => registerWarnings(played, name, cycle, [key, i])),
    ],
    check: () =>
      probed.every(({ free }) => free) ? [{ code: 'needs', requirement: 'cared-for', path: [key] }] : [],
  };
}

export const solver: Solver<Question, Task, Answer> = {
  ...blanks,
  solve: (question) => solveBlanks(question, [question.of].flat(), 'of'),
};
