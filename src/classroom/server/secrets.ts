import { createHash, createHmac, randomBytes, randomInt } from 'node:crypto';

/** No vowels, so a code spells no word, and nothing that looks like another character on a projector. */
const ALPHABET = '34679CDFGHJKMNPQRTVWXY';
const CODE_LENGTH = 6;

export const newCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

export const newSecret = (): string => randomBytes(24).toString('hex');

/** Secrets are compared by their digests, so the time that a comparison takes says nothing about them. */
export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** Six digits that tie one phone to one name. Without the secret, no other phone can arrange to get the same. */
export const ticketOf = (secret: string, student: number, token: string): string =>
  `${createHmac('sha256', secret).update(`${student} ${token}`).digest().readUInt32BE() % 1e6}`.padStart(
    6,
    '0',
  );
