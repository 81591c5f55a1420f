format: 1
title: { en: Every kind, zh-cn: 全部题型 }
description: One question of each kind.
seed: 2026
variants: 3
topic: hazards
machine: forwarding
questions:
  - id: count
    kind: count
    measure: speedup
    title: { en: A speedup, zh-cn: 加速比 }
    prompt: How much faster is it than with <<case.name>>?
    hints: [Count the stalls.]
    explanation: Divide the cycles.
    difficulty: 2
    points: 2
    tolerance: 0.01
    against: { machine: <<case.machine>> }
    parameters:
      case:
        - { machine: bubble, name: no forwarding, answer: 9/8 }
        - { machine: { preset: bubble, registerFile: read-first }, name: a slow register file, answer: 10/8 }
    program: &load-use
      mips: |
        lw   $t0, 0($s0)
        add  $t1, $t0, $t0
        addi $t2, $s1, 1
      riscv: |
        lw   t0, 0(s0)
        add  t1, t0, t0
        addi t2, s1, 1
    answer: <<case.answer>>
  - id: performance
    kind: performance
    prompt: Of 10^9 instructions, a fifth lose 2 cycles. How long do they take at 500 ps?
    find: time
    unit: ms
    design: { period: 500, instructions: 1e9, penalties: [{ share: 0.2, cycles: 2 }] }
    answer: 700
  - id: diagram
    kind: diagram
    rows: 2
    given: 1
    program: *load-use
    answer: [IF ID EX MEM WB, IF ID ID EX MEM WB]
  - id: signals
    kind: signals
    cycle: 5
    signals: [ForwardA, ForwardB]
    program: *load-use
    answer: { ForwardA: 01, ForwardB: 01 }
  - id: value
    kind: value
    of: t1
    registers: { s0: 0x100 }
    memory: { 0x100: [21] }
    program: *load-use
    answer: 42
  - id: dependences
    kind: dependences
    kinds: [RAW, WAR]
    hazards: stalls
    program: *load-use
    answer: [RAW 1 2 hazard]
  - { id: nops, kind: nops, machine: ideal, program: *load-use, answer: 2 }
  - { id: reorder, kind: reorder, dead: [t0], distinctBases: true, program: *load-use, answer: 7 }
  - id: delay-slot
    kind: delay-slot
    isa: mips
    machine: delay-slot
    program: |
      start: addi $t0, $t0, 1
             beq  $s0, $s1, done
             nop
             addi $t1, $t1, 1
      done:  sw   $t1, 0($s2)
    answer: 7
  - id: program
    kind: program
    prompt: Leave twice `a0` in `a1`.
    starter: '# your code'
    solution: { mips: 'add $a1, $a0, $a0', riscv: 'add a1, a0, a0' }
    forbid: [mul]
    budget: 5
    maxCycles: 1000
    tests:
      - { registers: { a0: 2 }, expect: { registers: { a1: 4 } } }
      - { registers: { a0: -5 }, expect: { registers: { a1: -10 } }, hidden: true }
  - id: predictor
    kind: predictor
    machine: { predictor: 2-bit, initialState: weak-not-taken }
    outcomes: T N
    repeat: 2
    ask: [prediction, state]
    answer: 4
  - id: exception
    kind: exception
    isa: mips
    ask: [epc, cause, squashed]
    registers: { s0: 0x10010001 }
    program: |
      addi $t0, $zero, 1
      lw   $t1, 0($s0)
      addi $t2, $zero, 2
    answer: { epc: 0x00400004, cause: load-misaligned, squashed: [2, 3] }
  - id: choice
    kind: choice
    multiple: true
    shuffle: true
    prompt: Which are true?
    program: *load-use
    options:
      - { text: It never stalls., claim: { measure: stalls, is: 0 }, correct: false, feedback: It loads. }
      - { text: Forwarding helps., claim: { measure: cycles, lessThan: { machine: bubble } } }
      - { text: 2 depends on 1., claim: { dependence: RAW, from: 1, to: 2, hazard: true } }
