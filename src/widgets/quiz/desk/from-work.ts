import { isSeq, parseDocument, stringify } from 'yaml';
import { detectIsa } from '../../../../sim-core/assembler/detect.ts';
import { setupOf } from '../../../exercises/play.ts';
import type { Work } from '../../share/work.ts';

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

/** The quiz with the workbench's program as one more question, and all else as it was typed. Undefined if it has no list to add to. */
export function withQuestion(quiz: string, work: Work): string | undefined {
  const document = parseDocument(quiz, { uniqueKeys: false });
  const list = document.errors.length === 0 && document.get('questions', true);
  if (!isSeq(list) || list.flow || !list.range) return undefined;
  let number = 1;
  while (quiz.includes(`workbench-${number}`)) number++;
  const [start, end] = list.range;
  const indent = ' '.repeat(start - quiz.lastIndexOf('\n', start) - 1);
  const item = stringify([questionOf(work, `workbench-${number}`)], { lineWidth: 0 }).replaceAll(
    /^(?=.)/gm,
    indent,
  );
  return `${quiz.slice(0, end).trimEnd()}\n\n${item}${quiz.slice(end).replace(/^\n+/, '')}`;
}

export const quizAround = (work: Work, title: string): string =>
  stringify({ format: 1, title, questions: [questionOf(work, 'workbench-1')] }, { lineWidth: 0 });
