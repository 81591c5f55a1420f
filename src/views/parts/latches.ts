/** The five-stage machine's pipeline registers, each with the stage that it feeds. */
export const LATCHES = [
  { key: 'ifId', name: 'IF/ID', stage: 'ID' },
  { key: 'idEx', name: 'ID/EX', stage: 'EX' },
  { key: 'exMem', name: 'EX/MEM', stage: 'MEM' },
  { key: 'memWb', name: 'MEM/WB', stage: 'WB' },
] as const;
