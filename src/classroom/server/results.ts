import { BLANK, type Gradebook, gradebookOf } from '../../quiz/gradebook.ts';
import type { Room } from './room.ts';

/** A column for each question that was put. Of one that was put again, a student's first or last answer counts. */
export async function gradebookOfClass(room: Room, counting: 'first' | 'last'): Promise<Gradebook> {
  const asked = [...new Set(room.rounds.map(({ question }) => question))];
  const worked = await Promise.all(asked.map((question) => room.grader.solve(question)));
  await room.graded();
  const rounds = counting === 'first' ? room.rounds : room.rounds.toReversed();
  return gradebookOf(
    asked.map(({ id, title, points = 1 }) => ({ id, title, points })),
    room.roster.all().map(({ id, name }) => ({
      id: name,
      name,
      results: asked.map((question, i) => {
        const round = rounds.find((one) => one.question === question && one.counted.has(id));
        return { ...(round?.counted.get(id)?.marking ?? BLANK), expected: worked[i].expected };
      }),
    })),
  );
}
