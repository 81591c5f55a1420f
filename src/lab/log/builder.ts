import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import { findRegister } from '../../../sim-core/isa/lookup/registers.ts';
import { MEM_ADDR, PC_WB, REG_ADDR, SIGNALS } from '../../../sim-core/machines/signals.ts';
import { CycleFilter } from './cycles.ts';
import type { LogFormat, RowSink } from './format.ts';
import { assignRoles } from './assign-roles.ts';
import { LogError } from './problem.ts';
import { type Assignment, CLOCK, type Column, type ColumnMap, CYCLE, RESET, ROLES, TIME } from './roles.ts';
import { GIVEN, ROW_SIZE, UNSURE } from './rows.ts';
import { ABSENT, BASES, guessRadix, MALFORMED, type Radix, readTime, readValue, UNKNOWN } from './values.ts';

const SAMPLE_ROWS = 2000;
const SKIPS_SHOWN = 3;

export interface ReadOptions {
  readonly isa: IsaName;
  readonly map?: ColumnMap;
  /** The names of a table's columns, in place of its header. */
  readonly names?: readonly string[];
  /** By signal, the values that the reference has early on. They tell `10` in hexadecimal from `10` in decimal. */
  readonly expected: readonly ReadonlySet<number>[];
}

export interface SkippedLine {
  readonly line: number;
  readonly text: string;
}

/** The last value of the last row, and the text of the one above it. */
export interface LastValue {
  readonly role: number;
  readonly base: number;
  readonly text: string;
  readonly above: string;
}

interface Reader {
  readonly role: number;
  readonly column: number;
  readonly base: number;
}

type Fields = readonly (string | undefined)[];

/** Turns a parser's rows of text into numbers. It holds the first rows back until it knows each column's radix. */
export class LogBuilder implements RowSink {
  listed: readonly Column[] = [];
  assignments: Assignment[] = [];
  skips = 0;
  readonly skipped: SkippedLine[] = [];
  /** The roles for which some row has had a value. */
  given = 0;
  last: LastValue = { role: 0, base: 10, text: '', above: '' };
  private filter: CycleFilter | undefined;
  private readers: Reader[] = [];
  private readonly sample: { fields: Fields; place: number }[] = [];
  private readonly packed = new Int32Array(ROW_SIZE);
  private readonly options: ReadOptions;
  private readonly format: LogFormat;

  constructor(options: ReadOptions, format: LogFormat) {
    this.options = options;
    this.format = format;
  }

  columns(columns: readonly Column[]): readonly Assignment[] {
    this.listed = columns;
    this.assignments = assignRoles(columns, this.options.map ?? {}, this.format === 'vcd');
    if (!this.assignments.some(({ role }) => ROLES.indexOf(role) < SIGNALS.length))
      throw new LogError({ code: columns[0]?.name === '1' ? 'no-header' : 'nothing-to-compare' });
    return this.assignments;
  }

  skip(line: number, text: string): void {
    this.skips++;
    if (this.skipped.length >= SKIPS_SHOWN && line > this.skipped[SKIPS_SHOWN - 1].line) return;
    this.skipped.push({ line, text: text.trim().slice(0, 60) });
    this.skipped.sort((a, b) => a.line - b.line).splice(SKIPS_SHOWN);
  }

  row(fields: Fields, place: number): void {
    if (this.filter) return this.pack(this.filter, fields, place);
    if (this.sample.push({ fields: [...fields], place }) === SAMPLE_ROWS) this.calibrate();
  }

  finish(): CycleFilter {
    const filter = this.filter ?? this.calibrate();
    filter.flush();
    return filter;
  }

  private textsOf(column: number): string[] {
    return this.sample.flatMap(({ fields }) => fields[column] ?? []);
  }

  private radixOf(role: number, column: number): Radix {
    if (this.format === 'vcd') return 'bin';
    const steps = (values: number[], size: number): number =>
      values.filter((value, i) => value - values[i - 1] === size).length;
    const texts = this.textsOf(column).filter(
      (text) => role !== REG_ADDR || this.register(text) === undefined,
    );
    return guessRadix(texts, (values) => {
      if (role <= PC_WB) return Math.max(steps(values, 4), steps(values, 1));
      if (role === CYCLE) return steps(values, 1);
      if (role >= SIGNALS.length) return 0;
      const mask = role === MEM_ADDR ? 0xfff : -1;
      const expected = new Set([...this.options.expected[role]].map((value) => value & mask));
      return [...new Set(values)].filter((value) => expected.has(value & mask)).length;
    });
  }

  private levelsOf(role: number): number[] {
    const reader = this.readers.find((candidate) => candidate.role === role);
    return (reader ? this.textsOf(reader.column) : []).map((text) => readValue(text, 2)).filter((v) => v < 2);
  }

  private calibrate(): CycleFilter {
    this.assignments = this.assignments.map((assignment) => ({
      ...assignment,
      radix: assignment.radix ?? this.radixOf(ROLES.indexOf(assignment.role), assignment.column),
    }));
    this.readers = this.assignments
      .map(({ role, column, radix }) => ({ role: ROLES.indexOf(role), column, base: BASES[radix ?? 'hex'] }))
      .sort((a, b) => a.column - b.column);
    const byClock = this.format !== 'vcd' && new Set(this.levelsOf(CLOCK)).size === 2;
    const filter = new CycleFilter(byClock, this.resetLevel());
    this.filter = filter;
    for (const { fields, place } of this.sample.splice(0)) this.pack(filter, fields, place);
    return filter;
  }

  /** Whatever its name, a reset that changes ends up released. One that never does is judged by its name. */
  private resetLevel(): number | undefined {
    const levels = this.levelsOf(RESET);
    if (new Set(levels).size === 2) return 1 - levels[levels.length - 1];
    const reset = this.assignments.find(({ role }) => role === 'reset');
    return reset && +!/n$|(^|\.)n_?r/i.test(this.listed[reset.column].name);
  }

  private register(text: string): number | undefined {
    const named = text.length > 1 && text.charCodeAt(0) > 57 !== (text[0] === '$');
    return named && this.format !== 'vcd' ? findRegister(this.options.isa, text) : undefined;
  }

  private pack(filter: CycleFilter, fields: Fields, place: number): void {
    const { packed, readers } = this;
    let given = 0;
    let unsure = 0;
    let last: Reader | undefined;
    for (const reader of readers) {
      const { role, column, base } = reader;
      const text = fields[column] ?? '';
      const value =
        role === TIME
          ? readTime(text)
          : ((role === REG_ADDR ? this.register(text) : undefined) ?? readValue(text, base));
      if (value === MALFORMED) return this.skip(place, fields.filter(Boolean).join(' '));
      packed[role] = value < UNKNOWN ? value : 0;
      if (value === ABSENT) continue;
      given |= 1 << role;
      if (value === UNKNOWN) unsure |= 1 << role;
      if (role !== TIME) last = reader;
    }
    if (!last) return;
    packed[GIVEN] = given;
    packed[UNSURE] = unsure;
    this.given |= given;
    this.last = { role: last.role, base: last.base, text: fields[last.column] ?? '', above: this.last.text };
    filter.add(packed, place);
  }
}
