format: 1
title:
  en: '6. Branch prediction'
  zh-cn: '6. 分支预测'
description:
  en: 'Counters, loops and aliasing.'
  zh-cn: '计数器、循环与别名冲突。'
topic: prediction
variants: 4

questions:
  - id: one-bit
    title: { en: One bit, zh-cn: 1 位预测器 }
    generate: { topic: prediction, kind: predictor, difficulty: 1 }

  - id: two-bits
    title: { en: Two bits, zh-cn: 2 位预测器 }
    points: 2
    generate: { topic: prediction, kind: predictor, difficulty: 2 }

  - id: aliasing
    kind: predictor
    title: { en: A shared counter, zh-cn: 两条分支共用一个计数器 }
    points: 2
    machine: { predictor: 2-bit, initialState: <<state>> }
    outcomes: '0x100:T 0x10100:N'
    repeat: 3
    parameters: { state: [weak-not-taken, weak-taken, strong-not-taken] }
    prompt:
      en: 'The two branches below share one counter of the table. For each outcome, give the prediction and the counter after it.'
      zh-cn: '下面两条分支共用表中的同一个计数器。对每次执行，写出预测结果和执行之后计数器的值。'

  - id: nested
    kind: count
    title: { en: Nested loops, zh-cn: 嵌套循环 }
    measure: mispredictions
    machine: one-bit
    points: 2
    parameters: { outer: [3, 5, 4, 7] }
    program:
      mips: |
        start: addi $t0, $zero, <<outer>>
        outer: addi $t1, $zero, 6
        inner: addi $t1, $t1, -1
               bne  $t1, $zero, inner
               addi $t0, $t0, -1
               bne  $t0, $zero, outer
               sw   $t0, 0($s0)
      riscv: |
        start: addi t0, zero, <<outer>>
        outer: addi t1, zero, 6
        inner: addi t1, t1, -1
               bne  t1, zero, inner
               addi t0, t0, -1
               bne  t0, zero, outer
               sw   t0, 0(s0)

  - id: static
    kind: choice
    title: { en: Static and dynamic, zh-cn: 静态与动态 }
    multiple: true
    shuffle: true
    machine: early-branch
    prompt:
      en: 'Which are true of this program?'
      zh-cn: '关于这段程序，哪些说法正确？'
    program:
      mips: |
        start: addi $t0, $zero, 8
        again: addi $t0, $t0, -1
               add  $t1, $t1, $t0
               bne  $t0, $zero, again
               sw   $t1, 0($s0)
      riscv: |
        start: addi t0, zero, 8
        again: addi t0, t0, -1
               add  t1, t1, t0
               bne  t0, zero, again
               sw   t1, 0(s0)
    options:
      - text:
          en: 'Predicting not taken is wrong 7 times.'
          zh-cn: '预测不跳转会错 7 次。'
        claim: { measure: mispredictions, is: 7 }
      - text:
          en: 'A 1-bit predictor that starts at not taken is wrong only once.'
          zh-cn: '初值为不跳转的 1 位预测器只错 1 次。'
        claim: { measure: mispredictions, machine: one-bit, is: 1 }
      - text:
          en: 'Predicting backward branches taken is wrong only once.'
          zh-cn: '预测向后的分支跳转，只错 1 次。'
        claim: { measure: mispredictions, machine: { predictor: btfn, targetFrom: decode }, is: 1 }
      - text:
          en: 'The branch is taken 8 times.'
          zh-cn: '分支跳转了 8 次。'
        claim: { measure: taken-branches, is: 8 }

  - id: accuracy
    kind: performance
    title: { en: What accuracy is worth, zh-cn: 准确率的价值 }
    find: cpi
    tolerance: 0.003
    parameters:
      right: [{ percent: 70, share: 0.7 }, { percent: 90, share: 0.9 }, { percent: 60, share: 0.6 }]
    design:
      penalties: [{ share: 0.2, accuracy: <<right.share>>, cycles: 3 }]
    prompt:
      en: 'A fifth of all instructions are branches, <<right.percent>>% of them are predicted correctly, and a misprediction costs 3 cycles. Nothing else stalls. What is the CPI?'
      zh-cn: '分支占全部指令的五分之一，其中 <<right.percent>>% 预测正确，每次预测错误损失 3 个周期，此外没有停顿。CPI 是多少？'
