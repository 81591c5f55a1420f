import type { Refusal, RefusalCode } from '../protocol.ts';

/** Ends a request with the status and the body of a refusal. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.refused);
    this.refusal = refusal;
  }
}

export function refuse(refused: RefusalCode, facts?: Omit<Refusal, 'refused'>): never {
  throw new Refused({ refused, ...facts });
}
