import { judgeDependences } from './hazards.ts';
import { listingOf } from './listing.ts';
import { isRatio, measureOf, needsBaseline } from './measures.ts';
import { isRounding, isWithin, readNumber, showNumber } from './numbers.ts';
import { playQuestion } from './play.ts';
import { agrees, probe, readField, showProbed } from './probes.ts';
import { need, type Path } from './problems.ts';
import type { Question } from './question.ts';
import { ifReadable } from './reading.ts';

type Claim = NonNullable<Question<'choice'>['options'][number]['claim']>;
type Comparison = Exclude<Claim, { dependence: unknown }>;
type Quantity = Pick<Comparison, 'measure' | 'value' | 'cycle' | 'machine' | 'program'>;

const RELATIONS = ['is', 'isNot', 'lessThan', 'moreThan'] as const;

interface Found {
  readonly value: number;
  readonly text: string;
  /** Whether a number, as an author wrote it, is this value. */
  equals(written: string): boolean;
}

function evaluate(question: Question, quantity: Quantity, path: Path): Found {
  const { measure, value: name, cycle, machine, program } = quantity;
  const played = playQuestion(question, { machine, program, path });
  if (name !== undefined) {
    need(measure === undefined, 'comparison', ...path);
    const probed = probe(played, name, cycle, [...path, 'value']);
    const equals = (written: string): boolean =>
      ifReadable(() => agrees(probed, readField(written, probed.field), played)) ?? false;
    return { value: probed.value | 0, text: showProbed(probed), equals };
  }
  need(measure !== undefined, 'comparison', ...path);
  const baseline = needsBaseline(measure) ? playQuestion(question).result : undefined;
  const value = measureOf(measure, { ...played, baseline });
  need(Number.isFinite(value), 'finite', ...path);
  function equals(written: string): boolean {
    const given = readNumber(written, true);
    if (!given) return false;
    return (
      isWithin(given.value, value, 0) ||
      (isRatio(measure ?? 'cycles') &&
        given.decimals > 0 &&
        isRounding(given.value, value, Math.max(given.decimals, 2)))
    );
  }
  return { value, text: showNumber(value), equals };
}

/** Whether a claim is true, and what the engine found in its place. */
export function judgeClaim(
  question: Question,
  claim: Claim,
  path: Path,
): { readonly holds: boolean; readonly found?: string } {
  if ('dependence' in claim) {
    const played = playQuestion(question, { machine: claim.machine, path });
    const listing = listingOf(played);
    need(Math.max(claim.from, claim.to) <= listing.lines.length, 'position', ...path);
    const sense = claim.hazard === undefined ? false : (claim.hazards ?? 'unforwarded');
    const real = judgeDependences(played.scene, listing, sense).find(
      ({ kind, from, to }) => kind === claim.dependence && from + 1 === claim.from && to + 1 === claim.to,
    );
    return { holds: real !== undefined && (claim.hazard ?? real.hazard) === real.hazard };
  }

  const left = evaluate(question, claim, path);
  const relations = RELATIONS.filter((relation) => claim[relation] !== undefined);
  need(relations.length > 0, 'comparison', ...path);
  const texts = [left.text];
  const results = relations.map((relation) => {
    const operand = claim[relation];
    const replaced =
      typeof operand === 'object' && (operand.measure ?? operand.value)
        ? { measure: undefined, value: undefined }
        : {};
    const right =
      typeof operand === 'object'
        ? evaluate(question, { ...claim, ...replaced, ...operand }, [...path, relation])
        : undefined;
    if (right) texts.push(right.text);
    const bound = right?.value ?? readNumber(`${operand}`, true)?.value;
    const equal = right ? right.value === left.value : left.equals(`${operand}`);
    need(
      bound !== undefined || (claim.value !== undefined && relation.startsWith('is')),
      'comparison',
      ...path,
      relation,
    );
    return {
      is: equal,
      isNot: !equal,
      lessThan: left.value < Number(bound),
      moreThan: left.value > Number(bound),
    }[relation];
  });
  return { holds: results.every(Boolean), found: texts.join(' vs ') };
}
