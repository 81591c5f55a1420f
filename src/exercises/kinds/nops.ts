import { conflictsOf, fewestNops } from '../../../sim-core/analysis/scheduling.ts';
import { registerName } from '../../../sim-core/isa/registers.ts';
import type { Kind } from '../kind.ts';
import { listingOf, needOwnLines, rewrite } from '../listing.ts';
import type { Note } from '../notes.ts';
import { machineOf, playQuestion } from '../play.ts';
import { need } from '../problems.ts';
import { listOf, refuse, statedAs, textOf, wholeOf } from '../reading.ts';
import type { Scene } from '../verdict.ts';

const MOST_NOPS = 9;
const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);

export const kind: Kind<'nops'> = {
  gives: 'arrangement',
  read(raw, { lines }) {
    const written = listOf(raw, lines.length);
    return lines.map((_, i) => {
      const count = textOf(written[i]).trim() === '' ? 0 : wholeOf(written[i], `${i}`);
      return count >= 0 && count <= MOST_NOPS
        ? count
        : refuse({ code: 'not-in-range', max: MOST_NOPS, part: `${i}` });
    });
  },
  text: (nops) => `${sum(nops)} (${nops.join(' ')})`,

  solve(question) {
    const { pipeline, memory } = machineOf(question);
    need(pipeline === 'five-stage' && memory === 'split', 'five-stage', 'machine');
    const guarded = playQuestion(question, { machine: { interlock: true, hazardCheck: 'used' } });
    const { scene, result } = guarded;
    const listing = listingOf(guarded);
    const { lines, code } = listing;
    needOwnLines(listing);
    need(
      result.instructions === lines.length &&
        result.lost.control === 0 &&
        !code.some(({ hasSlot }) => hasSlot),
      'straight-line',
      'program',
    );

    const key = fewestNops(scene.machine, code);
    const fewest = sum(key);
    const padded = (nops: readonly number[]): Scene => ({
      ...scene,
      machine: { ...scene.machine, interlock: false },
      program: rewrite(scene.program, listing, (i, statement) => [
        ...Array<string>(nops[i]).fill('nop'),
        statement,
      ]),
    });
    const tooClose = (nops: readonly number[]): Note[] =>
      conflictsOf(scene.machine, code, nops).map(({ from, to, cell }) => ({
        code: 'too-close',
        consumer: lines[to].text,
        producer: lines[from].text,
        register: registerName(scene.isa, cell),
      }));

    return {
      task: { lines },
      value: `${fewest}`,
      key,
      scene: padded(key.map(() => 0)),
      keyScene: padded(key),
      stated: statedAs(question.answer, (stated) => stated === fewest),
      wrongAnswer: () => key.map((_, i) => (fewest === 0 && i === 0 ? 1 : 0)),
      mark(nops) {
        const [conflict] = conflictsOf(scene.machine, code, nops);
        if (conflict)
          return {
            score: 0,
            wrong: [`${conflict.to}`],
            feedback: tooClose(nops).slice(0, 1),
            scene: padded(nops),
          };
        const used = sum(nops);
        const run = { scene: padded(nops), cycles: result.cycles - result.lost.data + used };
        return used === fewest
          ? { score: 1, ...run }
          : { score: 0.5, feedback: [{ code: 'spare-nops', used }], ...run };
      },
      explain: () => [
        ...tooClose([]),
        ...key.flatMap((count, i): Note[] =>
          count > 0 ? [{ code: 'insert-nops', count, before: lines[i].text }] : [],
        ),
        { code: 'fewest-nops', count: fewest },
      ],
      hints: () => [
        { code: 'hint', name: 'latest-writer' },
        { code: 'hint', name: 'nop-distance' },
        ...tooClose([]).slice(0, 1),
      ],
    };
  },
};
