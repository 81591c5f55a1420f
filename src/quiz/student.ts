export interface Student {
  readonly id: string;
  readonly name: string;
}

export const LONGEST_ID = 64;
export const LONGEST_NAME = 100;

/** An id as it is compared: letter case, full-width forms, spaces and invisible characters make no difference. */
export const normalId = (id: string): string =>
  id
    .normalize('NFKC')
    .replaceAll(/[\s\p{Cc}\p{Cf}]/gu, '')
    .toUpperCase();

/** On one line, and without characters that steer a terminal or turn the text around. */
export const plainLine = (text: string): string =>
  text
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .trim();
