import { stringify } from 'yaml';
import { detectIsa } from '../../../../sim-core/assembler/detect.ts';
import { setupOf } from '../../../questions/solving/play.ts';
import type { Work } from '../../../notebook/share/work.ts';
import { freshId, withItem } from './append.ts';

function questionOf({ files, isa, machine = {}, setup = {} }: Work, id: string): object {
  const program = `${files.map(({ text }) => text.trimEnd()).join('\n')}\n`;
  const given = Object.entries(setupOf(setup)).filter(([, value]) => Object.keys(value).length > 0);
  return {
    ...{ id, kind: 'count', measure: 'cycles', isa: isa ?? detectIsa(program) },
    machine: Object.keys(machine).length > 0 ? machine : 'forwarding',
    ...Object.fromEntries(given),
    program,
  };
}

export const withQuestion = (quiz: string, work: Work): string | undefined =>
  withItem(quiz, stringify([questionOf(work, freshId(quiz, 'workbench'))], { lineWidth: 0 }));

export const quizAround = (work: Work, title: string): string =>
  stringify({ format: 1, title, questions: [questionOf(work, 'workbench-1')] }, { lineWidth: 0 });
