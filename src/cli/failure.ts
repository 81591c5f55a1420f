/** Something that the user can put right. The command prints the message, with no stack, and exits with `status`. */
export class Failure extends Error {
  readonly status: 1 | 2;

  constructor(status: 1 | 2, message: string) {
    super(message);
    this.status = status;
  }
}

/** A fault in the user's file, or a failed check. */
export const fileFault = (message: string): Failure => new Failure(1, message);

/** The command was called wrongly. */
export const wrongCall = (message: string): Failure => new Failure(2, `fivestage: ${message}`);
