import { diagramOf, stagesIn, WHOLE_CYCLE } from '../../../../sim-core/analysis/diagram.ts';
import { isStaged } from '../../../../sim-core/machines/machines.ts';
import { type CycleRecord, type Occupant } from '../../../../sim-core/records/record.ts';
import { listOf, paddedListOf, refuse, statedAs, wordOf } from '../../answers/reading.ts';
import { need } from '../../model/problems.ts';
import type { Solver } from '../../model/solver.ts';
import type { Misconception } from '../../model/verdict.ts';
import { accountFor, hazardHints, overlaps } from '../../solving/accounting.ts';
import { ifSolvable, type Played, playQuestion } from '../../solving/play.ts';
import type { Answer, Question, Task } from './schema.ts';

const MAX_ROWS = 24;
const MAX_CYCLES = 200;
const NATURAL = new Intl.Collator('en', { numeric: true });
const STALL = '*';
const STALLS =
  /^(?:[-*–—·._=×/→↓○●#]{1,3}|->|S|ST|STL|STALL(?:ED|S)?|B|BUB|BUBBLE|NOP|WAIT|IDLE|HOLD|O|停顿?|阻塞|气泡|暂停|等待|空)$/;
// prettier-ignore
const OTHER_NAMES = new Map(Object.entries({
  F: 'IF', D: 'ID', E: 'EX', X: 'EX', EXE: 'EX', M: 'MEM', ME: 'MEM', MA: 'MEM', W: 'WB',
  FETCH: 'IF', IM: 'IF', DECODE: 'ID', DE: 'ID', EXEC: 'EX', EXECUTE: 'EX', ALU: 'EX', MEMORY: 'MEM', DM: 'MEM',
  WRITEBACK: 'WB', WR: 'WB', 取指令: 'IF', 回写: 'WB',
  取指: 'IF', 译码: 'ID', 执行: 'EX', 访存: 'MEM', 写回: 'WB',
}));

type Row = readonly string[];

function readCell(raw: unknown, stages: readonly string[], part?: string): string {
  const word = wordOf(raw);
  // With no stages to tell apart, any mark will do.
  if (stages[0] === WHOLE_CYCLE) return word && WHOLE_CYCLE;
  // A held stage is often written in brackets, or with a star.
  const bare = word.replace(/^[([](.+)[)\]]$|^(\w+)\s*(?:[*']|\(STALL\))$/, '$1$2');
  const stage = [bare, OTHER_NAMES.get(bare.replaceAll(/[\s-]/g, ''))]
    .map((name) => stages.find((known) => known.toUpperCase() === name))
    .find(Boolean);
  if (word === '' || stage) return stage ?? '';
  return STALLS.test(bare)
    ? STALL
    : refuse({ code: 'not-one-of', text: word, valid: [...stages, STALL], part });
}

function read(raw: unknown, { rows, columns, stages }: Task): Answer {
  const written = listOf(raw, rows.length);
  const grid = rows.map(
    ({ given }, row) =>
      given ??
      paddedListOf(written[row], columns).map((cell, column) => readCell(cell, stages, `${row}:${column}`)),
  );
  if (grid.every((cells, row) => rows[row].given || cells.every((cell) => cell === '')))
    refuse({ code: 'empty' });
  return grid;
}

const startOf = (row: Row = []): number => row.findIndex((cell) => cell !== '');

/** A stage that lasts several cycles must be named in one of them, and the others may show a stall or be left blank. */
function fits(expected: Row, written: Row, column: number, above: Row | undefined): boolean {
  const [stage, cell] = [expected[column] ?? '', written[column] ?? ''];
  if (cell === stage) return true;
  const start = startOf(expected);
  if (stage === '') return cell === STALL && column < start && column > startOf(above);
  const isNamed = expected.some((other, i) => other === stage && written[i] === stage);
  return isNamed && (cell === STALL || cell === '');
}

function compare(
  key: readonly Row[],
  answer: readonly Row[],
  given: number,
): { wrong: [number, number][]; cells: number } {
  const wrong: [row: number, column: number][] = [];
  let cells = 0;
  key.forEach((expected, row) => {
    const written = answer[row] ?? [];
    for (let column = 0; row >= given && column < Math.max(expected.length, written.length); column++) {
      if (!fits(expected, written, column, key[row - 1])) wrong.push([row, column]);
      else if (!expected[column]) continue;
      cells++;
    }
  });
  return { wrong, cells };
}

function layOut(
  { run, result }: Played,
  count: number | undefined,
): { texts: string[]; key: Row[]; stages: string[]; columns: number } {
  need((count ?? result.instructions) <= MAX_ROWS, 'short-program', 'program');
  const records = run.records(1, MAX_CYCLES);
  const retired = new Set(records.flatMap((record) => record.retired.map(({ id }) => id)));
  const rows = diagramOf(records)
    .rows.flatMap(({ instruction, cells }) =>
      instruction && retired.has(instruction.id) ? [{ instruction, cells }] : [],
    )
    .sort((a, b) => a.instruction.id - b.instruction.id)
    .slice(0, count);
  const last = Math.max(0, ...rows.flatMap(({ cells }) => cells.map(({ cycle }) => cycle)));
  const columns = Math.ceil((last + 2) / 4) * 4;
  const staged = isStaged(result.machine);
  const key = rows.map(({ cells }) =>
    Array.from({ length: columns }, (_, i) => {
      const cell = cells.find(({ cycle }) => cycle === i + 1);
      return !cell ? '' : staged ? cell.label : WHOLE_CYCLE;
    }),
  );
  const stages = staged ? labelsIn(records) : [WHOLE_CYCLE];
  return { texts: rows.map(({ instruction }) => instruction.text), key, stages, columns };
}

/** The machine's stages, or on a dynamic machine the steps that this run uses, in the order in which they come. */
function labelsIn(records: readonly CycleRecord[]): string[] {
  const held = records.flatMap(({ occupants, window }) =>
    occupants.filter(({ state }) => !window || state !== 'empty'),
  );
  const rank = ({ stage, step }: Occupant): number =>
    2 * stagesIn(records[0]).indexOf(stage) + (step === 'CDB' || step === 'CM' ? 1 : 0);
  const name = ({ stage, step }: Occupant): string => step ?? stage;
  return [...new Set(held.sort((a, b) => rank(a) - rank(b) || NATURAL.compare(name(a), name(b))).map(name))];
}

/** Each row as its first cycle and its cells. A stall reads as the stage before it, however it was spelt. */
function textOf(rows: readonly Row[]): string {
  const spell = (row: Row): string[] =>
    row
      .slice(startOf(row), row.findLastIndex(Boolean) + 1)
      .reduce<string[]>(
        (cells, cell) => [...cells, cell === STALL || cell === '' ? (cells.at(-1) ?? cell) : cell],
        [],
      );
  return rows
    .map((row) => (row.some(Boolean) ? `${startOf(row) + 1}: ${spell(row).join(' ')}` : '–'))
    .join('; ');
}

interface Stated {
  readonly rows: readonly Row[];
  /** The rows that follow a gap, and do not say so. */
  readonly loose: readonly number[];
}

/**
 * Lays an author's rows on the diagram. A row may give its first cycle, or start with a stall mark for each cycle of
 * a gap. One that does neither starts where the engine's does.
 */
function placeStated(
  lines: readonly string[],
  key: readonly Row[],
  stages: readonly string[],
  overlapping: boolean,
): Stated {
  const written = lines.map((line) => {
    const [, first, rest] = /^\s*(?:(\d{1,3})\s*[:：])?(.*)$/s.exec(line) ?? [];
    const cells = rest.split(/[\s,|]+/).flatMap((cell) => (cell ? readCell(cell, stages) : []));
    return {
      first,
      marks: Math.max(
        0,
        cells.findIndex((cell) => cell !== STALL),
      ),
      cells,
    };
  });
  /** The column in which a row would begin if nothing came between it and the row above. */
  const nextAfter = (above: Row = []): number =>
    1 + (overlapping ? above.lastIndexOf(above[startOf(above)]) : above.findLastIndex(Boolean));
  const placedFrom = (origin: (row: number) => number): Row[] =>
    written.map(({ first, marks, cells }, row) => {
      const column = first ? Number(first) - 1 : marks > 0 ? origin(row) : startOf(key[row]);
      return [...Array<string>(Math.max(0, column + marks)).fill(''), ...cells.slice(marks)];
    });
  // Marks may count from the end or the start of the fetch above. A whole staircase of them counts from cycle 1.
  const isStaircase = written.length > 2 && written.slice(1).every(({ marks }) => marks > 0);
  const readings = [
    (row: number) => nextAfter(key[row - 1]),
    (row: number) => startOf(key[row - 1]) + 1,
    ...(isStaircase ? [() => 0] : []),
  ].map(placedFrom);
  return {
    rows: readings.find((rows) => compare(key, rows, 0).wrong.length === 0) ?? readings[0],
    loose: written.flatMap(({ first, marks }, row) =>
      !first && marks === 0 && startOf(key[row]) > nextAfter(key[row - 1]) ? [row] : [],
    ),
  };
}

export const solver: Solver<Question, Task, Answer> = {
  gives: 'facts',
  read,
  text: textOf,

  solve(question) {
    const played = playQuestion(question);
    const { texts, key, stages, columns } = layOut(played, question.rows);
    const { given = Math.min(1, key.length - 1) } = question;
    need(given >= 0 && given < key.length, 'open-row', 'given');
    const rows = texts.map((text, row) => ({ text, given: row < given ? key[row] : undefined }));
    const placed = (lines: readonly string[]): Stated => placeStated(lines, key, stages, overlaps(played));
    const stated = statedAs(
      question.answer,
      (lines) => lines.length === key.length && compare(key, placed(lines).rows, 0).wrong.length === 0,
    );

    return {
      task: { rows, columns, stages },
      value: textOf(key),
      key,
      scene: played.scene,
      stated,
      warn: () =>
        placed(stated?.holds ? (question.answer ?? []) : []).loose.map((row) => ({
          code: 'omitted-gap',
          row: row + 1,
          cycle: startOf(key[row]) + 1,
          path: ['answer'],
        })),
      wrongAnswer: () => key.map((row) => ['', ...row.slice(0, -1)]),
      mark(written) {
        const { wrong, cells } = compare(key, written, given);
        return {
          score: 1 - wrong.length / cells,
          wrong: wrong.map((place) => place.join(':')),
          feedback: wrong
            .slice(0, 1)
            .map(([row, column]) => ({ code: 'wrong-cell', instruction: texts[row], cycle: column + 1 })),
        };
      },
      diagnose(written): Misconception[] {
        const { machine, loadUseStalls, lost } = played.result;
        const unstalled = ifSolvable(() => playQuestion(question, { machine: { interlock: false } }));
        const free = unstalled && ifSolvable(() => layOut(unstalled, question.rows).key);
        if (free && compare(free, written, given).wrong.length === 0) {
          const onlyLoads = machine.forwarding === 'full' && loadUseStalls === lost.data;
          return [{ code: onlyLoads ? 'load-forwarded-in-time' : 'ignored-stalls', scene: unstalled.scene }];
        }
        const [row, column] = compare(key, written, given).wrong[0];
        const isHeld = (cells: Row | undefined): boolean =>
          !!cells?.[column] && cells[column] === cells[column - 1];
        const movedOn = stages.indexOf(written[row][column]) > stages.indexOf(key[row][column]);
        return isHeld(key[row]) && isHeld(key[row - 1]) && movedOn ? [{ code: 'younger-not-held' }] : [];
      },
      explain: () => accountFor(played),
      hints: () => (overlaps(played) ? ['stall-holds-younger', ...hazardHints(played)] : ['per-instruction']),
    };
  },
};
