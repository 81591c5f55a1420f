import type { Kind } from './kind.ts';
import type { KindName } from './question.ts';

/** Loads one kind, so that a page pays only for those that it has. Elsewhere, use `kindOf`. */
export const loadKind = async (name: KindName): Promise<Kind> =>
  ((await import(`./kinds/${name}.ts`)) as { kind: Kind }).kind;
