import { constraintsOf, firstDifference } from '../../../sim-core/analysis/equivalence.ts';
import { BUBBLE, Decoded } from '../../../sim-core/machine/decoded.ts';
import { accountFor } from '../accounting.ts';
import type { Kind } from '../kind.ts';
import { listingOf, needOwnLines, rewrite } from '../listing.ts';
import type { Note } from '../notes.ts';
import { limitOf, play, playQuestion } from '../play.ts';
import { need } from '../problems.ts';
import { refuse, statedAs } from '../reading.ts';
import { brokenNote, deadCells, differenceNote, markCycles } from '../rearranging.ts';
import type { Scene } from '../verdict.ts';

const NOP = 0;
const AFTER_TARGET = 'after_slot';

export const kind: Kind<'delay-slot'> = {
  gives: 'arrangement',
  openEnded: true,

  read: (raw, { candidates }) =>
    candidates.find((line) => line === raw) ?? refuse({ code: (raw ?? -1) === -1 ? 'empty' : 'malformed' }),
  text: (line, { lines }) => `${line + 1}: ${lines[line].text}`,

  solve(question) {
    const { isa, dead = [], distinctBases = false } = question;
    const played = playQuestion(question);
    const { scene, program, result } = played;
    need(scene.machine.delaySlot, 'delay-slot', 'machine');
    const listing = listingOf(played);
    const { lines, code, origins } = listing;
    needOwnLines(listing);
    const slot = code.findIndex(({ word }, i) => word === NOP && code[i - 1]?.hasSlot);
    need(slot > 0 && program.text.length === 1, 'nop-in-slot', 'program');
    const branch = code[slot - 1];
    const canMove = (one: Decoded, i: number): boolean =>
      !one.isTransfer && !one.isService && one.word !== NOP && !code[i - 1]?.hasSlot;
    const candidates = code.flatMap((one, i) => (i === slot || canMove(one, i) ? [i] : []));
    const target = candidates.find(
      (i) => i !== slot && branch.spec.kind !== 'jump-register' && code[i].address === branch.target,
    );
    const meaning = {
      base: lines[0].address,
      entry: program.entry,
      dead: new Set(deadCells(question)),
      distinctBases,
      typical: played.run.stateAt(0).cells,
    };

    /** With a gap where the instruction was, so that both versions have the same addresses. */
    function filled(line: number): Decoded[] {
      const changed = code.with(slot, code[line]);
      if (line === target)
        return changed.with(slot - 1, new Decoded({ ...branch, target: branch.target + 4 }, branch));
      return line === slot ? changed : changed.with(line, BUBBLE);
    }

    function sceneOf(line: number): Scene {
      const edit = (i: number, statement: string): string[] | undefined => {
        if (i === slot) return [origins[line]?.text ?? statement];
        if (line !== target) return i === line ? [] : undefined;
        if (i === slot - 1) return [statement.replace(/[^\s,]+$/, AFTER_TARGET)];
        return i === line ? [statement, `${AFTER_TARGET}:`] : undefined;
      };
      return { ...scene, program: rewrite(scene.program, listing, edit) };
    }

    /** The cycles with this line in the slot, or why it cannot go there. */
    function judge(line: number): number | Note {
      const passed = code.slice(line, line === target ? line : slot);
      const broken = constraintsOf(isa, passed, distinctBases).filter(({ from }) => from === 0);
      const difference = broken.some(({ cell }) => cell === undefined)
        ? 'other'
        : firstDifference(code, filled(line), meaning);
      if (difference !== undefined)
        return broken.length > 0
          ? brokenNote(isa, lines.slice(line), broken[0])
          : differenceNote(isa, difference);
      const run = play(sceneOf(line), limitOf(question)).result;
      return run.stop === result.stop && run.output === result.output ? run.cycles : { code: 'differs' };
    }

    const judged = new Map(candidates.map((line) => [line, judge(line)]));
    const cyclesOf = (line: number): number => {
      const outcome = judged.get(line);
      return typeof outcome === 'number' ? outcome : Infinity;
    };
    const key = candidates.reduce((best, line) => (cyclesOf(line) < cyclesOf(best) ? line : best), slot);
    const fewest = cyclesOf(key);

    return {
      task: { lines, slot, candidates, target, dead, distinctBases },
      value: `${fewest}`,
      key,
      scene,
      keyScene: sceneOf(key),
      stated: statedAs(question.answer, (stated) => stated === fewest),
      wrongAnswer: () => candidates.find((line) => cyclesOf(line) > fewest) ?? slot,
      mark(line) {
        const outcome = judged.get(line) as number | Note;
        const mark =
          typeof outcome === 'number'
            ? markCycles(outcome, result.cycles, fewest)
            : { score: 0, feedback: [outcome] };
        return { ...mark, scene: sceneOf(line) };
      },
      explain: () => [
        key === slot
          ? { code: 'keep-nop' }
          : { code: 'fill-slot', instruction: lines[key].text, copied: key === target },
        { code: 'listing', program: sceneOf(key).program },
        ...accountFor(play(sceneOf(key), limitOf(question))),
        { code: 'takes', cycles: fewest, original: result.cycles, best: 'proven' },
      ],
      hints: () => [
        { code: 'hint', name: 'slot-always-runs' },
        { code: 'hint', name: 'slot-sources' },
      ],
      check: () => (key === slot ? [{ code: 'already-best', path: ['program'] }] : []),
    };
  },
};
