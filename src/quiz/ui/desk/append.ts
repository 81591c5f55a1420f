import { isSeq, parseDocument } from 'yaml';

/** `STEM-1`, or the first of `STEM-2` and so on that the quiz does not mention. */
export function freshId(quiz: string, stem: string): string {
  let number = 1;
  while (quiz.includes(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}

/** The quiz with one more item in its list of questions, and all else as it was typed. Undefined if it has no list to add to. */
export function withItem(quiz: string, item: string): string | undefined {
  const document = parseDocument(quiz, { uniqueKeys: false });
  const list = document.errors.length === 0 && document.get('questions', true);
  if (!isSeq(list) || list.flow || !list.range) return undefined;
  const [start, end] = list.range;
  const indent = ' '.repeat(start - quiz.lastIndexOf('\n', start) - 1);
  return `${quiz.slice(0, end).trimEnd()}\n\n${item.replaceAll(/^(?=.)/gm, indent)}${quiz.slice(end).replace(/^\n+/, '')}`;
}
