import { Hono } from 'hono';
import { sheetCsv } from '../../quiz/csv.ts';
import { MAX_REQUEST_BYTES } from './limits.ts';
import type { InstructorView } from '../protocol.ts';
import { refuse } from './refusal.ts';
import { atMost, bearerOf, bodyOf, exportSchema, focusSchema, orderSchema, parsed } from './requests.ts';
import { gradebookOfClass } from './results.ts';
import { Room } from './room.ts';
import { digestOf } from './secrets.ts';
import type { Store } from './store.ts';
import { instructorView } from './views.ts';

/** A count that changes more often than this cannot be read anyway. */
const INSTRUCTOR_GAP_MS = 200;

export function instructorRoutes(room: Room, store: Store, origins: () => readonly string[]): Hono {
  const digest = digestOf(room.record.secret);
  let past: Room | undefined;

  function roomOf(code = room.record.code): Room {
    if (code === room.record.code) return room;
    if (past?.record.code !== code)
      past = new Room(store.load(code) ?? refuse('not-found'), store, room.grader);
    return past;
  }

  return new Hono()
    .use((context, next) => (digestOf(bearerOf(context)) === digest ? next() : refuse('not-instructor')))
    .get('/events', (context) => {
      const query = parsed(focusSchema, context.req.query());
      const shown = roomOf(query.class);
      const focus = { ...query, live: shown === room };
      const reached = origins();
      const view = async (): Promise<InstructorView> => ({
        ...(await instructorView(shown, focus)),
        origins: reached,
        diskProblem: store.writer.problem,
      });
      return shown.audience.addInstructor().respond(context, view, INSTRUCTOR_GAP_MS);
    })
    .post('/order', atMost(MAX_REQUEST_BYTES), async (context) => {
      await room.obey(await bodyOf(context, orderSchema));
      return context.json({});
    })
    .get('/classes', (context) => context.json(store.classes()))
    .get('/results', async (context) => {
      const query = parsed(exportSchema, context.req.query());
      const gradebook = await gradebookOfClass(roomOf(query.class), query.counting);
      return context.body(sheetCsv(query.sheet, gradebook, query.language), 200, {
        'content-type': 'text/csv; charset=utf-8',
      });
    });
}
