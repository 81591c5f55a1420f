const grouped = (n: number): string => n.toLocaleString('en');

export const en = {
  byInstructionTitle: 'Timing diagram by instruction',
  byCycleTitle: 'Timing diagram by cycle',
  layout: 'Layout of the diagram',
  layouts: { instruction: 'By instruction', cycle: 'By cycle' },
  cycle: 'Cycle',
  waiting: 'stalled',
  bubble: 'bubble',
  squashed: 'squashed',
  delaySlot: 'delay slot',
  forwarded: 'forwarded',
  from: (bypass: string): string => `forwarded from ${bypass}`,
  inCycle: (cycle: number): string => `Cycle ${grouped(cycle)}.`,
  part: (first: number, last: number, total: number): string =>
    `Only cycles ${grouped(first)}–${grouped(last)} of ${grouped(total)} are shown.`,
  scroll: 'Scroll the diagram, or step, for the others.',
  hint: 'Choose any box to read what happens there, and why.',
};
