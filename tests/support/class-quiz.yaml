# One question of each kind. Every text that a phone must not see before the reveal says WITHHELD.
format: 1
title: { en: Hazards, zh-cn: 冒险 }
machine: forwarding
questions:
  - id: load-use
    kind: count
    measure: cycles
    title: { en: A load and its use, zh-cn: 取数与使用 }
    prompt: { en: How many cycles does this take?, zh-cn: 这段程序需要多少个周期？ }
    program: &load-use |
      lw  $t0, 0($gp)
      add $t1, $t0, $t0
    answer: 7
    hints: [WITHHELD hint]
    explanation: WITHHELD explanation
  - id: schedule
    kind: reorder
    points: 2
    program: |
      lw   $t0, 0($gp)
      add  $t1, $t0, $t0
      addi $t2, $s1, 1
    answer: 7
  - id: triple
    kind: program
    prompt: Leave three times `$a0` in `$v0`.
    starter: '# your code'
    solution: |
      add $v0, $a0, $a0 # WITHHELD solution
      add $v0, $v0, $a0
    tests:
      - { registers: { a0: 2 }, expect: { registers: { v0: 6 } } }
      - { registers: { a0: 98765 }, expect: { registers: { v0: 296295 } }, hidden: true }
  - id: claims
    kind: choice
    prompt: Which is true?
    program: *load-use
    options:
      - {
          text: Forwarding removes every stall.,
          claim: { measure: stalls, is: 0 },
          feedback: WITHHELD feedback,
        }
      - { text: One stall remains., claim: { measure: stalls, is: 1 } }
  - { id: draw, kind: diagram, program: *load-use }
  - { id: selects, kind: signals, cycle: 5, signals: [ForwardA, ForwardB], program: *load-use }
  - { id: sum, kind: value, of: t1, registers: { gp: 0x100 }, memory: { 0x100: 21 }, program: *load-use }
  - { id: mark, kind: dependences, program: *load-use }
  - { id: pad, kind: nops, machine: ideal, program: *load-use }
  - id: slot
    kind: delay-slot
    isa: mips
    machine: delay-slot
    program: |
      addi $t0, $t0, 1
      beq  $s0, $s1, done
      nop
      addi $t1, $t1, 1
      done:
      sw   $t1, 0($gp)
  - { id: trace, kind: predictor, machine: { predictor: 2-bit }, outcomes: T T N T }
  - id: misaligned
    kind: exception
    registers: { s0: 0x10010001 }
    program: |
      lw   $t1, 0($s0)
      addi $t2, $zero, 2
  - id: period
    kind: performance
    prompt: The stages take 200, 100 and 250 ps. What is the clock period?
    find: period
    design: { stages: [200, 100, 250] }
