import { brokenBy, constraintsOf, firstDifference } from '../../../sim-core/analysis/equivalence.ts';
import { LARGEST_BLOCK, predecessorsOf } from '../../../sim-core/analysis/scheduling.ts';
import type { Program } from '../../../sim-core/assembler/program.ts';
import { sourcesOf } from '../../../sim-core/isa/decode.ts';
import type { Decoded } from '../../../sim-core/machine/decoded.ts';
import { accountFor, hazardHints, lossesOf } from '../accounting.ts';
import { bestOrder } from '../best-order.ts';
import type { Kind } from '../kind.ts';
import { type Listing, listingOf, needOwnLines, rewrite } from '../listing.ts';
import { limitOf, play, type Played, playQuestion } from '../play.ts';
import { need, type Problem } from '../problems.ts';
import { indexOf, listOf, refuse, statedAs } from '../reading.ts';
import { brokenNote, deadCells, differenceNote, markCycles } from '../rearranging.ts';
import type { Scene } from '../verdict.ts';

/** `auipc` means something else at another address. */
const isFixed = ({ isTransfer, isService, isSystem, spec }: Decoded): boolean =>
  isTransfer || isService || isSystem || spec.name === 'auipc';

function blockOf(
  { program }: Played,
  { lines, code }: Listing,
  label: string | undefined,
): [first: number, count: number] {
  const start = label === undefined ? program.entry : program.symbols.get(label);
  const first = lines.findIndex(({ address }) => address === start);
  need(first >= 0, 'block', 'block');
  const ends = (i: number): boolean =>
    i === code.length ||
    isFixed(code[i]) ||
    (i > first && (lines[i].label !== undefined || lines[i].address !== lines[i - 1].address + 4));
  let end = first;
  while (!ends(end)) end++;
  need(end - first >= 2 && end - first <= LARGEST_BLOCK, 'block', 'program');
  return [first, end - first];
}

/** The program with its words moved, which is much quicker than assembling each order. */
const withBlock = (program: Program, start: number, block: readonly Decoded[]): Program => ({
  ...program,
  text: program.text.map((segment) => ({
    ...segment,
    words: segment.words.map((word, i) => block[(segment.address - start) / 4 + i]?.word ?? word),
  })),
});

export const kind: Kind<'reorder'> = {
  gives: 'arrangement',
  openEnded: true,

  read(raw, { first, count }) {
    const order = listOf(raw, count).map((item) => indexOf(item, first + count));
    return new Set(order.filter((i) => i >= first)).size === count ? order : refuse({ code: 'malformed' });
  },
  text: (order) => order.map((i) => i + 1).join(' '),

  solve(question) {
    const { isa, dead = [], distinctBases = false } = question;
    const played = playQuestion(question);
    const { scene } = played;
    need(scene.machine.interlock, 'interlock', 'machine');
    const listing = listingOf(played);
    const { lines, code } = listing;
    const [first, count] = blockOf(played, listing, question.block);
    needOwnLines(listing, first, count);
    const block = code.slice(first, first + count);
    const { address } = lines[first];
    const constraints = constraintsOf(isa, block, distinctBases);
    // A register that is dead at the end of the program still matters if other code, or the next pass, reads it.
    const live = code.flatMap((one, i) =>
      sourcesOf(one).filter(
        (cell) => !block.includes(one) || !code.slice(first, i).some((earlier) => earlier.writes(cell)),
      ),
    );
    const meaning = {
      base: address,
      entry: address,
      distinctBases,
      dead: new Set(deadCells(question).filter((cell) => !live.includes(cell))),
    };

    const arranged = (order: readonly number[]): Decoded[] => order.map((i) => block[i]);
    const run = (order: readonly number[]): Played['result'] =>
      play(scene, limitOf(question), withBlock(played.program, address, arranged(order))).result;
    const sceneOf = (order: readonly number[]): Scene => ({
      ...scene,
      program: rewrite(scene.program, listing, (i) =>
        block[i - first] ? [listing.origins[first + order[i - first]]?.text ?? ''] : undefined,
      ),
    });
    const best = bestOrder({
      machine: scene.machine,
      code,
      first,
      predecessors: predecessorsOf(count, constraints),
      run,
    });
    const original = played.result.cycles;
    const keyScene = sceneOf(best.order);
    const written = block.map((_, i) => first + i);

    return {
      task: { lines, first, count, dead, distinctBases },
      value: `${best.cycles}`,
      basis: `${original} ${best.cycles}`,
      key: best.order.map((i) => first + i),
      scene,
      keyScene,
      checked: best.proven,
      affectedBy:
        scene.machine.pipeline === 'five-stage' && scene.machine.memory === 'split' && best.proven
          ? undefined
          : (machine) =>
              playQuestion(question, { machine }).result.cycles !== original ||
              playQuestion(question, { machine, program: keyScene.program }).result.cycles !== best.cycles,
      stated: statedAs(question.answer, (stated) => stated === best.cycles),
      wrongAnswer: () => (best.cycles < original ? written : written.toReversed()),
      mark(answer) {
        const order = answer.map((i) => i - first);
        const broken = brokenBy(order, constraints);
        // Some dependences can be broken harmlessly, as between two increments. One through memory cannot be tried out.
        const difference = broken.some(({ cell }) => cell === undefined)
          ? 'other'
          : firstDifference(block, arranged(order), meaning);
        if (difference === undefined)
          return {
            ...markCycles(run(order).cycles, original, best.cycles, best.proven),
            scene: sceneOf(order),
          };
        const culprit =
          broken.find(({ cell }) => (difference === 'other') === (cell === undefined)) ?? broken.at(0);
        return {
          score: 0,
          scene: sceneOf(order),
          wrong: culprit ? [`${first + culprit.to}`, `${first + culprit.from}`] : [],
          feedback: [
            culprit ? brokenNote(isa, lines.slice(first), culprit) : differenceNote(isa, difference),
          ],
        };
      },
      explain: () => [
        ...(lossesOf(played).length > 0 ? [{ code: 'as-written' } as const, ...lossesOf(played)] : []),
        { code: 'best-order' },
        { code: 'listing', program: keyScene.program },
        ...accountFor(play(keyScene, limitOf(question))),
        { code: 'takes', cycles: best.cycles, original, best: best.proven ? 'proven' : 'known' },
      ],
      hints: () => [
        { code: 'hint', name: 'fill-gaps' },
        ...hazardHints(played).filter((hint) => hint.code === 'look-at'),
      ],
      check: (): Problem[] => [
        ...(best.cycles === original ? [{ code: 'already-best', path: ['program'] } as const] : []),
        ...(best.proven ? [] : [{ code: 'unproven', path: ['program'] } as const]),
      ],
    };
  },
};
