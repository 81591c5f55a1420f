format: 1
title: 第一次测验
seed: autumn
questions:
  - id: loop
    kind: count
    measure: cycles
    points: 2
    parameters: { passes: { from: 2, to: 21 } }
    program: |
      addi $t0, $zero, <<passes>>
      top: addi $t0, $t0, -1
      bne $t0, $zero, top
  - id: selects
    kind: signals
    cycle: 4
    signals: [ForwardA, ForwardB]
    program: |
      add $t0, $s0, $s1
      sub $t1, $t0, $s2
  - id: generated
    variants: 5
    generate: { topic: hazards, kind: count, difficulty: 1 }
