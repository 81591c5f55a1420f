// A class as it is kept on disk. A change to these needs a new format in database.ts.
import type { Question } from '../../questions/kinds/registry.ts';
import type { Text } from '../../questions/model/question.ts';
import type { Result } from '../../quiz/gradebook.ts';
import type { Phase } from '../protocol.ts';

export interface ClassRecord {
  readonly code: string;
  readonly secret: string;
  /** The path of the quiz. */
  readonly source: string;
  readonly started: number;
  title: Text;
  questions: readonly Question[];
  port: number;
  /** When the server last started or the instructor last gave an order. */
  active: number;
  locked: boolean;
  ended: boolean;
}

export interface StudentRecord {
  readonly id: number;
  readonly name: string;
  /** The SHA-256 of the phone's token. Undefined once the name is released. */
  digest: string | undefined;
  /** Of the phone that the name has been released to. */
  ticket?: string;
  removed: boolean;
}

export interface RoundRecord {
  readonly number: number;
  readonly question: string;
  phase: Phase;
}

export interface Marking extends Result {
  /** Of a reordering or a program that does its job. */
  readonly cycles?: number;
}

export interface AnswerRecord {
  readonly round: number;
  readonly student: number;
  readonly late: boolean;
  readonly serial: number;
  readonly received: number;
  readonly answer: unknown;
  marking?: Marking;
}

export interface ClassData {
  readonly record: ClassRecord;
  readonly students: readonly StudentRecord[];
  readonly rounds: readonly RoundRecord[];
  readonly answers: readonly AnswerRecord[];
}
