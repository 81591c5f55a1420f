import { getConnInfo } from '@hono/node-server/conninfo';
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { MAX_ANSWER_BYTES, MAX_REQUEST_BYTES, Limiter, type Rate, RATES } from './limits.ts';
import { normalCode } from '../protocol.ts';
import type { StudentRecord } from './records.ts';
import { refuse } from './refusal.ts';
import { atMost, bearerOf, bodyOf, joiningSchema, parsed, sendingSchema, tokenSchema } from './requests.ts';
import type { Room } from './room.ts';
import { studentView } from './views.ts';

/** A student is known by their token alone. No request names one, so none can be made for another. */
export function studentRoutes(room: Room): Hono {
  const studentOf = (context: Context): StudentRecord =>
    room.roster.holding(bearerOf(context)) ?? refuse('not-joined');
  const seated = (rate: Rate): MiddlewareHandler => {
    const limiter = new Limiter<number>(rate);
    return (context, next) => {
      limiter.spend(studentOf(context).id);
      return next();
    };
  };
  const attempts = new Limiter<string>(RATES.joinAttempts);
  const newcomers = new Limiter<string | undefined>(RATES.newStudents);
  const wrongCodes = new Limiter<string | undefined>(RATES.wrongCodes);

  return new Hono()
    .post('/join', atMost(MAX_REQUEST_BYTES), async (context) => {
      const token = parsed(tokenSchema, bearerOf(context));
      // The rest of a page's token depends on the code that was typed.
      attempts.spend(token.slice(0, 32));
      const { code, name } = await bodyOf(context, joiningSchema);
      const { address } = getConnInfo(context).remote;
      // The right code always gets in, or one student's wrong ones could shut out all who share the address.
      if (normalCode(code) !== room.record.code) {
        wrongCodes.spend(address);
        refuse('wrong-code');
      }
      const student = await room.join(token, name, () => newcomers.spend(address));
      return context.json({ code: room.record.code, name: student.name });
    })
    .get('/events', seated(RATES.streams), (context) => {
      const student = studentOf(context);
      return room.audience.addStudent(student.id).respond(context, () => studentView(room, student));
    })
    .post('/answer', seated(RATES.answers), atMost(MAX_ANSWER_BYTES), async (context) => {
      const sending = await bodyOf(context, sendingSchema);
      return context.json(await room.answer(studentOf(context), sending));
    });
}
