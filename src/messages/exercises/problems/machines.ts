import type { Problem } from '../../../questions/problems.ts';

/** The machines on which a stated answer would be right, as an author would write them. */
export const machinesOf = ({ presets, changes }: Extract<Problem, { code: 'wrong-answer' }>): string[] => [
  ...presets.map((preset) => `\`machine: ${preset}\``),
  ...changes.flatMap((change) => Object.entries(change).map(([name, value]) => `\`${name}: ${value}\``)),
];
