import type { z } from 'zod';
import { nearest } from '../../../sim-core/assembler/diagnostics/nearest.ts';
import { type Path, type Problem, unknownKey } from '../model/problems.ts';

type Issue = z.core.$ZodIssue;

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce<unknown>(
    (value, key) => (value as Record<string | number, unknown> | null | undefined)?.[key],
    root,
  );

function badChoice(value: unknown, valid: readonly unknown[], path: Path): Problem {
  const text = (typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 80);
  const names = valid.map(String);
  const unquoted = valid.find((option) => String(option) === text);
  if (unquoted !== undefined)
    return { code: 'bad-type', name: `${path.at(-1)}`, expected: [typeof unquoted], path };
  // `no-forwarding` is close to `forwarding` in spelling, and its opposite in meaning.
  const close = nearest(text, names);
  const meant = close && /^(no|non|without)[-_ ]?$/i.test(text.slice(0, -close.length)) ? undefined : close;
  return { code: 'bad-choice', value: text, nearest: meant, valid: names, path };
}

/** Whether an alternative of a union is of another type altogether, and so says nothing useful. */
const isOtherType = ([issue]: readonly Issue[], value: unknown): boolean =>
  issue.path.length === 0 &&
  (issue.code === 'invalid_type' ||
    (issue.code === 'invalid_value' && typeof value === 'object') ||
    (issue.code === 'invalid_union' && issue.errors.every((inner) => isOtherType(inner, value))));

const expectedOf = ([issue]: readonly Issue[]): string[] =>
  issue.code === 'invalid_union'
    ? issue.errors.flatMap(expectedOf)
    : [issue.code === 'invalid_type' ? issue.expected : 'string'];

function problemsOfIssue(issue: Issue, root: unknown, base: Path): Problem[] {
  const path = [...base, ...(issue.path as Path)];
  const name = `${path.findLast((key) => typeof key === 'string') ?? ''}`;
  const value = valueAt(root, path);
  if (value === undefined && path.length > 0) return [{ code: 'missing-key', name, path }];
  if (name === 'tolerance' && issue.code !== 'unrecognized_keys')
    return [{ code: 'bad-tolerance', value: JSON.stringify(value).slice(0, 20), path }];
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => unknownKey(key, issue.message.split(' '), [...path, key]));
    case 'invalid_value':
      return [badChoice(value, issue.values, path)];
    case 'invalid_type':
      return [{ code: 'bad-type', name, expected: [issue.expected], path }];
    case 'too_big':
    case 'too_small': {
      const [side, bound] =
        issue.code === 'too_big' ? (['max', issue.maximum] as const) : (['min', issue.minimum] as const);
      if (issue.inclusive === false) return [{ code: 'bad-value', name, path }];
      return [
        { code: 'out-of-range', name, side, bound: Number(bound), size: typeof value !== 'number', path },
      ];
    }
    case 'invalid_union': {
      if ('options' in issue && issue.options) return [badChoice(value, issue.options, path)];
      const [closest] = issue.errors
        .filter((inner) => !isOtherType(inner, value))
        .map((inner) => inner.flatMap((one) => problemsOfIssue(one, root, path)))
        .sort((a, b) => a.length - b.length);
      return (
        closest ?? [
          { code: 'bad-type', name, expected: [...new Set(issue.errors.flatMap(expectedOf))], path },
        ]
      );
    }
    default:
      return [{ code: 'bad-value', name, path }];
  }
}

/** Zod tells an error's wording which schema refused a key, and that is the only way to its valid keys. */
const validKeys: z.core.$ZodErrorMap = (issue) =>
  issue.code === 'unrecognized_keys' ? Object.keys((issue.inst as z.ZodObject).shape).join(' ') : undefined;

export type Parsed<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problems: readonly Problem[] };

export function parseWith<T>(schema: z.ZodType<T>, value: unknown): Parsed<T> {
  const result = schema.safeParse(value, { error: validKeys });
  if (result.success) return { ok: true, value: result.data };
  const problems = result.error.issues.flatMap((issue) => problemsOfIssue(issue, value, []));
  // A misspelt key is one mistake, not also a missing key.
  const meant = new Set(
    problems.flatMap((problem) =>
      problem.code === 'unknown-key' ? [[...problem.path.slice(0, -1), problem.nearest].join()] : [],
    ),
  );
  return {
    ok: false,
    problems: problems.filter(({ code, path }) => !(code === 'missing-key' && meant.has(path.join()))),
  };
}
