export const misconceptions = {
  sentence: (why: string, settings: readonly string[]): string =>
    settings.length > 0 ? `${why} Your answer would be right with “${settings.join('; ')}”.` : why,
  /** A name of a few words, and then the explanation. */
  each: {
    'forgot-fill': [
      'Forgot the fill cycles',
      'You may have left out the cycles that fill the pipeline. The last instruction still has to pass through the remaining stages.',
    ],
    'fill-of-five': [
      'One cycle too many',
      'You are one cycle over. Filling takes one cycle fewer than there are stages, since the first instruction is already counted once.',
    ],
    'no-overlap': [
      'No overlap',
      'You may have let each instruction finish before the next starts. In a pipeline they overlap.',
    ],
    'ignored-stalls': [
      'Left out the stalls',
      'Your answer fits a run with no data stalls. Check whether each operand can reach its instruction in time.',
    ],
    'ignored-control': [
      'Left out the branch penalty',
      'You may have left out the cycles lost when fetch goes the wrong way.',
    ],
    'counted-squashed': [
      'Counted squashed instructions',
      'You may have counted squashed instructions as executed. They never complete, and their cycles are the branch penalty itself.',
    ],
    'inverted-ratio': [
      'Ratio upside down',
      'Your ratio is upside down. CPI is cycles over instructions, and a speed-up is the old time over the new.',
    ],
    'counted-lines': [
      'Counted lines, not executions',
      'You may have counted the instructions as written. A loop runs some several times, and a taken branch skips others.',
    ],
    'counted-right-predictions': [
      'Swapped right and wrong predictions',
      'You seem to have swapped the right predictions with the wrong ones.',
    ],
    'stalls-include-control': [
      'Counted flushes as stalls',
      'You may have included the cycles lost to branches and jumps, which this question does not ask for.',
    ],
    'load-forwarded-in-time': [
      'Forwarded from a load in time',
      'You may have forwarded from a load as from an ALU instruction. A load has its value only at the end of MEM, one cycle later.',
    ],
    'assumed-forwarding': [
      'Assumed forwarding',
      'You may have forwarded results. This machine has no bypasses, so a value must go through the register file.',
    ],
    'forgot-forwarding': [
      'Forgot forwarding',
      'You may have waited for write-back. This machine forwards results before that.',
    ],
    'other-bypasses': [
      'Assumed other bypasses',
      'You may have assumed the usual bypasses into EX. Check which ones this machine has.',
    ],
    'store-forwarding': ["A store's data", "Check whether this machine can forward a store's data in MEM."],
    'read-first': [
      'Read the register file first',
      'You may have read the register file before it is written. Here ID sees what WB writes in the same cycle.',
    ],
    'write-first': [
      'Wrote the register file first',
      'You may have let ID see what WB writes in the same cycle. This register file is read first.',
    ],
    'assumed-interlock': [
      'Assumed that it stalls',
      'You may have let the machine wait for its operands. It has no interlock, and uses whatever the register holds.',
    ],
    'ignored-memory-port': [
      'Forgot the single memory port',
      'You may have fetched while a load or store was using the only memory port.',
    ],
    'false-dependence': [
      'Fields and real operands',
      'Check whether this hazard unit compares the registers really read, or the raw fields.',
    ],
    'branch-stage': [
      'Resolved branches in another stage',
      'You may have resolved branches in another stage. The penalty is the number of stages before the one that decides.',
    ],
    'jump-stage': ['Resolved jumps in another stage', 'You may have resolved jumps in another stage.'],
    'early-branch-no-stall': [
      'No stall before an early branch',
      'A branch that resolves in ID needs its operands in ID, a cycle earlier than other instructions. You may have missed that stall.',
    ],
    'every-branch-pays': [
      'Charged every branch',
      'You may have charged every branch. One that is predicted correctly costs nothing.',
    ],
    'forgot-delay-slot': [
      'Forgot the delay slot',
      'You may have forgotten that the instruction after a branch or jump always runs.',
    ],
    'other-predictor': ['Used another predictor', "You may have used another predictor's rule."],
    'backward-not-taken': [
      'Backward branches not taken',
      'You may have predicted backward branches not taken. They usually close loops, so they are predicted taken.',
    ],
    'initial-state': ['Another initial state', 'You may have started the counters in another state.'],
    'forgot-exit-miss': [
      'Forgot the miss on exit',
      'You are one misprediction short. A predictor that has learnt a loop is wrong when the loop ends.',
    ],
    'exception-stage': [
      'Took the exception in another stage',
      'You may have taken the exception in another stage, which changes what has been fetched by then.',
    ],
    'cycle-early': [
      'One cycle early',
      'These are the values of the cycle before. The first fetch is in cycle 1.',
    ],
    'cycle-late': [
      'One cycle late',
      'These are the values of the cycle after. The first fetch is in cycle 1, and a stall holds instructions back.',
    ],
    'swapped-forward-codes': [
      'Swapped 01 and 10',
      'You seem to have swapped the codes: 10 selects EX/MEM, and 01 selects MEM/WB.',
    ],
    'epc-next': [
      'Saved the next address',
      'You gave the address after it. The EPC holds that of the instruction that did not complete.',
    ],
    'spared-faulting': [
      'Let the faulting instruction complete',
      'The instruction that faults is squashed too: it must not write its result.',
    ],
    'state-before': [
      'State before the branch',
      'You gave each counter as it was before its branch. The question asks for it after the update.',
    ],
    'ideal-speedup': [
      'Speed-up equal to the stages',
      'The speed-up equals the number of stages only if they are balanced, the registers are free and nothing stalls.',
    ],
    'forgot-latch': [
      'Forgot the pipeline register',
      'You may have left out the delay of the pipeline register, which every cycle pays.',
    ],
    'average-stage': [
      'Averaged the stages',
      'You may have averaged the stages. The slowest one sets the clock.',
    ],
    'forgot-base-cpi': [
      'Forgot the base CPI',
      'You may have added up only the penalties. Each instruction also takes its own cycle.',
    ],
    'accuracy-as-misses': [
      'Charged the right predictions',
      'You may have multiplied by the accuracy. It is the wrong predictions that pay.',
    ],
    'ignored-clock': ['Ignored the clock', 'You may have compared cycles only. The two clocks differ too.'],
    'ignored-cpi': ['Took the CPI as 1', 'You may have taken the CPI to be 1.'],
    'all-dependences-hazards': [
      'Every dependence a hazard',
      'Not every dependence is a hazard. It is one only if the pipeline would otherwise deliver the wrong value.',
    ],
    'stale-writer': [
      'Depended on an overwritten value',
      'A read depends only on the latest writer of its register. An older value has been overwritten.',
    ],
    'younger-not-held': [
      'Did not hold the next instruction',
      'When an instruction stalls, the one behind it must wait too: a stage holds only one.',
    ],
  } satisfies Record<string, [name: string, why: string]>,
};
