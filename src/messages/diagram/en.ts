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
  inCycle: (cycle: number): string => `Cycle ${cycle.toLocaleString('en')}.`,
  part: (first: number, last: number, total: number): string =>
    `Only cycles ${first}–${last} of ${total} are printed.`,
  hint: 'Choose any box to read what happens there, and why.',
};
