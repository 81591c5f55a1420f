import type { Unreadable } from '../exercises/verdict.ts';
import type { Refusal, RefusalCode } from './protocol.ts';

/** Ends a request with the status and the body of a refusal. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refused: RefusalCode, reason?: Unreadable) {
    super(refused);
    this.refusal = { refused, reason };
  }
}

export function refuse(code: RefusalCode, reason?: Unreadable): never {
  throw new Refused(code, reason);
}
