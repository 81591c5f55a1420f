import type { IsaName } from '../../sim-core/isa/instruction.ts';
import type { Text } from '../questions/model/question.ts';
import type { MisconceptionCode, Verdict } from '../questions/model/verdict.ts';
import { sampleOf, type VariedQuiz } from './quiz.ts';
import { type Reason, reasonOf } from './reason.ts';
import type { Student } from './student.ts';

/** What a gradebook keeps of one graded answer. It is plain JSON. */
export interface Result {
  readonly status: Verdict['status'] | 'blank';
  /** From 0 to 1. */
  readonly score: number;
  /** The answer in short. */
  readonly text: string;
  /** The likeliest reason for a wrong answer. */
  readonly misconception?: MisconceptionCode;
  readonly reason?: Reason;
  /** The right answer of the student's variant, in short. */
  readonly expected?: string;
}

export const BLANK: Result = { status: 'blank', score: 0, text: '' };

export function resultOf(verdict: Verdict, isa: IsaName): Result {
  const reason = reasonOf(verdict, isa);
  if (verdict.status === 'unreadable')
    return verdict.reason.code === 'empty' && verdict.reason.part === undefined
      ? BLANK
      : { ...BLANK, status: 'unreadable', reason };
  const { status, score, text, misconceptions } = verdict;
  return { status, score, text, misconception: misconceptions.at(0)?.code, reason };
}

export interface Column {
  readonly id: string;
  readonly title?: Text;
  readonly points: number;
}

export const columnsOf = ({ items }: VariedQuiz): Column[] =>
  items.map(sampleOf).map(({ id, title, points = 1 }) => ({ id, title, points }));

/** A student's results, one for each column. */
export interface Paper extends Student {
  readonly results: readonly Result[];
}

export interface Row extends Paper {
  /** For each column, rounded to two decimals. `total` is their sum, so that a spreadsheet agrees with it. */
  readonly points: readonly number[];
  readonly total: number;
}

export interface QuestionSummary extends Column {
  readonly counts: Readonly<Record<Result['status'], number>>;
  /** The share of all students who earned full marks, and their mean score. Both are from 0 to 1. */
  readonly successRate: number;
  readonly meanScore: number;
  /** The commonest first. */
  readonly misconceptions: readonly { readonly code: MisconceptionCode; readonly students: number }[];
}

export interface Gradebook {
  readonly questions: readonly QuestionSummary[];
  /** In the order of their ids. */
  readonly rows: readonly Row[];
  readonly possible: number;
}

export const rounded = (value: number): number => Math.round(value * 100) / 100;
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function summarise(column: Column, results: readonly Result[]): QuestionSummary {
  const counts = { right: 0, partial: 0, wrong: 0, unreadable: 0, blank: 0, undecided: 0 };
  const held = new Map<MisconceptionCode, number>();
  for (const { status, misconception } of results) {
    counts[status]++;
    if (misconception) held.set(misconception, (held.get(misconception) ?? 0) + 1);
  }
  const students = Math.max(results.length, 1);
  return {
    ...column,
    counts,
    successRate: counts.right / students,
    meanScore: sum(results.map(({ score }) => score)) / students,
    misconceptions: [...held]
      .map(([code, count]) => ({ code, students: count }))
      .sort((a, b) => b.students - a.students || a.code.localeCompare(b.code, 'en')),
  };
}

export function gradebookOf(columns: readonly Column[], papers: readonly Paper[]): Gradebook {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rows = papers
    .map((paper): Row => {
      const points = columns.map((column, i) => rounded(column.points * paper.results[i].score));
      return { ...paper, points, total: rounded(sum(points)) };
    })
    .sort((a, b) => compare(a.id, b.id));
  return {
    questions: columns.map((column, i) =>
      summarise(
        column,
        rows.map(({ results }) => results[i]),
      ),
    ),
    rows,
    possible: rounded(sum(columns.map(({ points }) => points))),
  };
}

export const undecidedIn = ({ questions }: Gradebook): number =>
  sum(questions.map(({ counts }) => counts.undecided));
