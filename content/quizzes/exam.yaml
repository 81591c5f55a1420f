format: 1
title:
  en: 'A mixed exam'
  zh-cn: '综合试卷'
description:
  en: 'Chapters 1 to 8 together. Allow about an hour.'
  zh-cn: '涵盖第 1 至 8 章，大约需要一个小时。'
variants: 4

questions:
  - id: datapath
    title: { en: The datapath, zh-cn: 数据通路 }
    points: 2
    generate: { topic: single-cycle, kind: signals, difficulty: 3 }

  - id: latches
    title: { en: Pipeline registers, zh-cn: 流水线寄存器 }
    points: 2
    generate: { topic: pipelining, kind: value, difficulty: 2 }

  - id: dependences
    title: { en: Dependences, zh-cn: 相关 }
    points: 3
    generate: { topic: hazards, kind: dependences, difficulty: 3 }

  - id: diagram
    title: { en: A timing diagram, zh-cn: 时空图 }
    points: 4
    generate: { topic: forwarding, kind: diagram, difficulty: 3 }

  - id: schedule
    title: { en: Scheduling, zh-cn: 指令调度 }
    points: 3
    generate: { topic: forwarding, kind: reorder, difficulty: 2 }

  - id: everything
    kind: count
    title: { en: Stalls and flushes together, zh-cn: 停顿与清空并存 }
    measure: cycles
    points: 4
    machine: <<machine>>
    parameters: { machine: [forwarding, early-branch], words: [3, 5] }
    program:
      mips: |
        start: addi $t2, $s0, 0
               addi $t3, $zero, <<words>>
        copy:  lw   $t0, 0($t2)
               sw   $t0, 64($t2)
               addi $t2, $t2, 4
               addi $t3, $t3, -1
               bne  $t3, $zero, copy
               sw   $t3, 64($t2)
      riscv: |
        start: addi t2, s0, 0
               addi t3, zero, <<words>>
        copy:  lw   t0, 0(t2)
               sw   t0, 64(t2)
               addi t2, t2, 4
               addi t3, t3, -1
               bne  t3, zero, copy
               sw   t3, 64(t2)

  - id: predictor
    title: { en: A predictor, zh-cn: 预测器 }
    points: 2
    generate: { topic: prediction, kind: predictor, difficulty: 2 }

  - id: exception
    title: { en: An exception, zh-cn: 异常 }
    points: 3
    generate: { topic: exceptions, kind: exception, difficulty: 2 }

  - id: performance
    title: { en: Performance, zh-cn: 性能 }
    points: 3
    generate: { topic: performance, kind: performance, difficulty: 2 }

  - id: smaller
    kind: program
    title: { en: The smaller word, zh-cn: 较小的字 }
    points: 4
    budget: 10
    forbid: [beq, bne, blt, bge, j, jal]
    prompt:
      en: '`a0` and `a1` hold signed numbers. Leave the smaller in `a2`, with no branch or jump.'
      zh-cn: '`a0` 和 `a1` 中是有符号数。不用分支和跳转，把较小的一个留在 `a2` 中。'
    solution:
      mips: |
        slt $t0, $a0, $a1
        sub $t0, $zero, $t0
        xor $t1, $a0, $a1
        and $t1, $t1, $t0
        xor $a2, $a1, $t1
      riscv: |
        slt t0, a0, a1
        sub t0, zero, t0
        xor t1, a0, a1
        and t1, t1, t0
        xor a2, a1, t1
    tests:
      - { registers: { a0: 3, a1: 8 }, expect: { registers: { a2: 3 } } }
      - { registers: { a0: 12, a1: 5 }, expect: { registers: { a2: 5 } } }
      - { registers: { a0: 6, a1: -31 }, expect: { registers: { a2: -31 } }, hidden: true }
      - { registers: { a0: -44, a1: -9 }, expect: { registers: { a2: -44 } }, hidden: true }
