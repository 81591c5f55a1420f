export interface Student {
  readonly id: string;
  readonly name: string;
}

export const MAX_ID_LENGTH = 64;
export const MAX_NAME_LENGTH = 100;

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
