// What each page is told. Whatever is kept from phones or from the projector is kept back here.
import { solverOf } from '../../questions/kinds/registry.ts';
import type { InstructorRound, InstructorView, RosterEntry, RoundSummary, StudentView } from '../protocol.ts';
import type { StudentRecord } from './records.ts';
import { receiptOf, type Room } from './room.ts';
import type { Round } from './round.ts';
import { boardOf, type Markings, tallyOf } from './tally.ts';

async function studentRound(room: Room, round: Round, student: StudentRecord): Promise<StudentView['round']> {
  const { shown, solution } = await room.grader.solve(round.question);
  const { number, phase } = round.record;
  const [counted, late] = [round.counted.get(student.id), round.lateOf(student.id)];
  const verdict = round === room.current ? room.verdictOf(student) : undefined;
  const revealed = phase === 'revealed';
  return {
    number,
    asking: round.asking,
    shown,
    phase: phase === 'discussing' ? 'closed' : phase,
    counted: counted && receiptOf(counted),
    late: late && receiptOf(late),
    verdict: revealed || verdict?.status === 'unreadable' ? verdict : undefined,
    solution: revealed ? solution : undefined,
  };
}

/** It acknowledges the answers in it, so it waits until they are on disk. */
export async function studentView(room: Room, student: StudentRecord): Promise<StudentView> {
  const { title, ended } = room.record;
  const round = room.current && (await studentRound(room, room.current, student));
  await room.saved();
  return { title, ended, name: student.name, round };
}

const summaryOf = ({ record, asking, counted }: Round): RoundSummary => ({
  ...record,
  asking,
  answered: counted.size,
});

const markingsOf = ({ counted }: Round): Markings =>
  new Map([...counted].flatMap(([student, { marking }]) => (marking ? [[student, marking]] : [])));

export interface Focus {
  /** The current one, if none is named. */
  readonly round?: number;
  readonly names: boolean;
  readonly live: boolean;
}

async function instructorRound(room: Room, round: Round, { names, live }: Focus): Promise<InstructorRound> {
  const { shown, solution } = await room.grader.solve(round.question);
  const phase = live ? round.record.phase : 'revealed';
  const markings = markingsOf(round);
  const before = round.earlier && markingsOf(round.earlier);
  const named = names ? new Map(room.roster.all().map(({ id, name }) => [id, name])) : undefined;
  const { gives } = solverOf(shown.kind);
  const options = { before, marked: phase !== 'discussing', quoted: gives !== 'code' };
  return {
    ...summaryOf(round),
    phase,
    shown,
    late: round.late().length,
    ungraded: round.counted.size - markings.size,
    tally: phase === 'open' ? undefined : tallyOf(markings, options),
    board: gives === 'facts' ? undefined : boardOf(round.counted.values(), named),
    solution: phase === 'revealed' ? solution : undefined,
  };
}

const rosterOf = ({ roster, audience }: Room, round?: Round): RosterEntry[] =>
  roster.all().map(({ id, name, digest }) => ({
    id,
    name,
    state: !digest ? 'released' : audience.has(id) ? 'online' : 'away',
    answered: round?.counted.has(id) ?? false,
  }));

export async function instructorView(
  room: Room,
  focus: Focus,
): Promise<Omit<InstructorView, 'origins' | 'diskProblem'>> {
  const round = room.rounds[(focus.round ?? 0) - 1] ?? room.current;
  const shown = round && (await instructorRound(room, round, focus));
  const { code, title, started, ended, locked, questions } = room.record;
  return {
    ...{ code, title, started, ended, locked },
    live: focus.live,
    joined: room.roster.size,
    online: room.audience.online,
    questions: questions.map(({ id, kind, title }) => ({ id, kind, title })),
    rounds: room.rounds.map(summaryOf),
    round: shown,
    roster: focus.names ? rosterOf(room, round) : undefined,
  };
}
