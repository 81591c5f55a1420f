import { expect, test } from 'vitest';
import { messages } from '../../../src/locales/index.ts';

test.each(['hints', 'notes'] as const)('no two kinds word the same one of the %s', (part) => {
  const owners = [messages('exercises', 'en'), ...Object.values(messages('kinds', 'en'))];
  const names = owners.flatMap((words) => Object.keys(words[part] ?? {}));
  expect(names.length).toBeGreaterThan(20);
  expect(names).toEqual([...new Set(names)]);
});
