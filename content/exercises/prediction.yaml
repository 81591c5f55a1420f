format: 1
title: { en: Branch prediction, zh-cn: 分支预测 }
topic: prediction
questions:
  - id: prediction-static-count
    kind: count
    difficulty: 1
    measure: mispredictions
    machine: { predictor: btfn, targetFrom: ideal }
    prompt:
      en: This machine predicts backward branches taken and forward ones not taken. How many mispredictions are there?
      zh-cn: 这台机器预测向后的分支跳转、向前的分支不跳转。一共预测错多少次？
    explanation:
      en: The forward `beq` is taken when the counter is 6, 4 and 2, and is wrong those three times. The backward `bne` is wrong only on the way out.
      zh-cn: 计数值为 6、4、2 时，向前的 `beq` 发生跳转，这三次都猜错；向后的 `bne` 只在退出循环时猜错一次。
    program:
      mips: |2
                addi $t0, $zero, 6
        loop:   andi $t1, $t0, 1
                beq  $t1, $zero, even
                add  $s0, $s0, $t0
        even:   addi $t0, $t0, -1
                bne  $t0, $zero, loop
                addi $s1, $s0, 0
      riscv: |2
                addi t0, zero, 6
        loop:   andi t1, t0, 1
                beq  t1, zero, even
                add  s0, s0, t0
        even:   addi t0, t0, -1
                bne  t0, zero, loop
                addi s1, s0, 0
    answer: 4

  - id: prediction-static-claims
    kind: choice
    difficulty: 1
    multiple: true
    machine: { predictor: taken, targetFrom: decode }
    prompt:
      en: This machine predicts every branch taken, computes the target in ID and resolves the branch in EX. Which statements about this loop are true?
      zh-cn: 这台机器总是预测跳转，在 ID 级算出目标地址，在 EX 级确定分支结果。关于这个循环，哪些说法正确？
    program:
      mips: |2
                addi $t0, $zero, 5
        loop:   addi $t0, $t0, -1
                bne  $t0, $zero, loop
                addi $s0, $zero, 1
      riscv: |2
                addi t0, zero, 5
        loop:   addi t0, t0, -1
                bne  t0, zero, loop
                addi s0, zero, 1
    options:
      - text: { en: There is exactly one misprediction., zh-cn: 恰好预测错一次。 }
        claim: { measure: mispredictions, is: 1 }
        correct: true
      - text: { en: 'Only the exit loses cycles: 2 in all.', zh-cn: 只有退出循环时有损失，共 2 个周期。 }
        claim: { measure: lost-control, is: 2 }
        correct: false
        feedback:
          en: Each of the four right guesses also loses a cycle, waiting for the target.
          zh-cn: 猜对的四次也各损失一个周期，因为要等目标地址。
      - text: { en: It is faster than predicting not taken., zh-cn: 比预测不跳转更快。 }
        claim: { measure: cycles, lessThan: { machine: forwarding } }
        correct: true
      - text:
          en: Predicting backward taken and forward not taken would make more mistakes.
          zh-cn: 改用“向后跳转，向前不跳转”会错得更多。
        claim: { measure: mispredictions, lessThan: { machine: { predictor: btfn } } }
        correct: false
        feedback:
          en: The only branch points backward, so both rules predict it taken.
          zh-cn: 唯一的分支是向后的，两种规则都预测它跳转。

  - id: prediction-one-bit-trace
    kind: predictor
    difficulty: 1
    machine: { predictor: 1-bit, initialState: weak-not-taken }
    ask: [prediction]
    prompt:
      en: A 1-bit predictor starts at "not taken". Give its prediction for each run of the branch.
      zh-cn: 1 位预测器的初始状态为“不跳转”。写出分支每次执行时的预测结果。
    outcomes: T T N T T N N T
    answer: 5

  - id: prediction-saved
    kind: count
    difficulty: 2
    measure: saved
    machine: one-bit
    against: { machine: { predictor: not-taken } }
    prompt:
      en: Branches resolve in ID. How many cycles does a 1-bit predictor that remembers targets save on this program, compared with predicting not taken?
      zh-cn: 分支在 ID 级确定。与预测不跳转相比，能记住目标地址的 1 位预测器在这个程序上能节省多少个周期？
    explanation:
      en: Predicting not taken is wrong on six of the seven passes. One bit is wrong on the first and the last. Each mistake costs one cycle, and 6 − 2 = 4.
      zh-cn: 七轮循环中，预测不跳转错六次，1 位预测器只错第一轮和最后一轮。每错一次损失一个周期，6 − 2 = 4。
    program:
      mips: |2
                addi $t0, $zero, 7
        loop:   addi $t0, $t0, -1
                add  $s0, $s0, $t0
                addi $s1, $s1, 2
                bne  $t0, $zero, loop
                sub  $s2, $s0, $s1
      riscv: |2
                addi t0, zero, 7
        loop:   addi t0, t0, -1
                add  s0, s0, t0
                addi s1, s1, 2
                bne  t0, zero, loop
                sub  s2, s0, s1
    answer: 4

  - id: prediction-two-bit-trace
    kind: predictor
    difficulty: 1
    machine: { predictor: 2-bit, initialState: strong-not-taken }
    prompt:
      en: A 2-bit saturating counter starts at 00. For each run of the branch, give the prediction and the state after training.
      zh-cn: 2 位饱和计数器的初始状态为 00。对分支的每次执行，写出预测结果和更新后的状态。
    outcomes: T T T N T N N T
    answer: 6

  - id: prediction-hysteresis
    kind: predictor
    difficulty: 2
    machine: { predictor: 2-bit-hysteresis, initialState: weak-not-taken }
    prompt:
      en: This counter has hysteresis, so a wrong guess in a weak state leads to the opposite strong state. It starts at 01. Give each prediction and the state after training.
      zh-cn: 这个计数器带滞后：在弱状态下猜错，就直接进入相反方向的强状态。初始状态为 01。写出每次的预测结果和更新后的状态。
    outcomes: T N T N N T N
    answer: 5

  - id: prediction-aliasing
    kind: predictor
    difficulty: 2
    machine: { predictor: 2-bit, tableSize: 4, initialState: weak-taken }
    prompt:
      en: A table has four 2-bit counters, all at 10. Three branches run in turn. Find each one's counter, then give each prediction and that counter's state after training.
      zh-cn: 表中有四个 2 位计数器，初始状态都是 10。三条分支轮流执行。先确定各自使用哪个计数器，再写出每次的预测结果和该计数器更新后的状态。
    explanation:
      en: The word addresses are 16, 18 and 20, so the branches at 0x40 and 0x50 share counter 0. The first keeps it on the taken side, and the other is wrong every time.
      zh-cn: 三条分支的字地址是 16、18 和 20，所以 0x40 和 0x50 处的分支共用 0 号计数器。前者使它一直停在“跳转”一侧，后者于是次次猜错。
    outcomes: 0x40:T 0x48:N 0x50:N
    repeat: 3
    answer: 4

  - id: prediction-draw
    kind: diagram
    difficulty: 2
    machine: btb
    registers: { t0: 3 }
    prompt:
      en: The loop makes three passes, and the target buffer starts empty. Branches resolve in EX. Draw the instructions that complete.
      zh-cn: 循环共执行三轮，分支目标缓冲起初为空，分支在 EX 级确定。画出最终完成的各条指令的时空图。
    explanation:
      en: The three runs of the branch are a miss that is taken, a hit that is right, and a hit that is wrong. The first and the last each lose two cycles.
      zh-cn: 分支的三次执行依次是：未命中而跳转，命中且猜对，命中但猜错。第一次和最后一次各损失两个周期。
    program:
      mips: |
        loop:   addi $t0, $t0, -1
                bne  $t0, $zero, loop
                addi $s0, $zero, 1
      riscv: |
        loop:   addi t0, t0, -1
                bne  t0, zero, loop
                addi s0, zero, 1

  - id: prediction-thrashing
    kind: choice
    difficulty: 3
    multiple: true
    machine: { predictor: 2-bit, btbEntries: 1 }
    prompt:
      en: The target buffer has one entry. Every branch takes an entry when it resolves, taken or not, and the `beq` here is never taken. Which statements are true?
      zh-cn: 分支目标缓冲只有一项。每条分支确定结果时，无论是否跳转都要占用一项；这里的 `beq` 从不跳转。哪些说法正确？
    program:
      mips: |2
                addi $t0, $zero, 6
        loop:   beq  $t0, $zero, done
                addi $t0, $t0, -1
                addi $s0, $s0, 2
                bne  $t0, $zero, loop
        done:   addi $s1, $s0, 0
      riscv: |2
                addi t0, zero, 6
        loop:   beq  t0, zero, done
                addi t0, t0, -1
                addi s0, s0, 2
                bne  t0, zero, loop
        done:   addi s1, s0, 0
    options:
      - text: { en: There are five mispredictions., zh-cn: 一共预测错五次。 }
        claim: { measure: mispredictions, is: 5 }
        correct: true
      - text:
          en: It is faster than predicting not taken with no buffer.
          zh-cn: 比不用缓冲、直接预测不跳转更快。
        claim: { measure: cycles, lessThan: { machine: forwarding } }
        correct: false
        feedback:
          en: The `beq` evicts the `bne` on every pass, and a miss is a guess of not taken.
          zh-cn: 每一轮 `beq` 都把 `bne` 挤出缓冲，而未命中就等于预测不跳转。
      - text: { en: With two entries there would be two mispredictions., zh-cn: 若有两项，则只错两次。 }
        claim: { measure: mispredictions, machine: { btbEntries: 2 }, is: 2 }
        correct: true
      - text: { en: Eight entries would be faster than two., zh-cn: 八项比两项更快。 }
        claim: { measure: cycles, machine: { btbEntries: 8 }, lessThan: { machine: { btbEntries: 2 } } }
        correct: false
        feedback:
          en: Two entries already hold every branch of this program.
          zh-cn: 两项已经放得下这个程序的全部分支。

  - id: prediction-correlating
    kind: predictor
    difficulty: 3
    machine: { predictor: correlating, historyLength: 2, initialState: weak-not-taken }
    ask: [prediction]
    prompt:
      en: A (2, 2) correlating predictor sees only this branch. The history starts at 00, and all four counters at 01. Give each prediction.
      zh-cn: 一个 (2, 2) 相关预测器只遇到这一条分支。历史的初值为 00，四个计数器的初值都是 01。写出每次的预测结果。
    explanation:
      en: The histories are 00, 01, 11, and then 10, 01, 11 over and over. Those followed by T (00, 01 and 10) are each wrong once. After that the loop's exit is predicted too.
      zh-cn: 历史依次为 00、01、11，此后按 10、01、11 循环。后面跟着 T 的三种历史（00、01、10）各错一次，之后连循环的退出也能猜对。
    outcomes: T T N
    repeat: 3
    answer: 3

  - id: prediction-cpi
    kind: performance
    difficulty: 1
    find: cpi
    prompt:
      en: Branches are 20% of a program's instructions, and 85% of them are predicted correctly. A misprediction costs 4 cycles, and nothing else loses any. What is the CPI?
      zh-cn: 某程序中分支占指令总数的 20%，预测准确率为 85%。每次预测错误损失 4 个周期，此外没有别的损失。CPI 是多少？
    design:
      penalties: [{ share: 0.2, accuracy: 0.85, cycles: 4 }]
    answer: 1.12

  - id: prediction-nested
    kind: count
    difficulty: 2
    measure: lost-control
    machine: btb
    prompt:
      en: The target buffer starts empty. A new entry's 2-bit counter starts in the weak state of the branch's first outcome, and branches resolve in EX. How many cycles do the branches lose?
      zh-cn: 分支目标缓冲起初为空。新表项的 2 位计数器取分支首次结果所对应的弱状态，分支在 EX 级确定。分支一共损失多少个周期？
    explanation:
      en: The inner branch is wrong when it is first met and at its three exits. The outer one is wrong when it is first met and at its one exit. Six mispredictions cost two cycles each.
      zh-cn: 内层分支在首次出现时和三次退出时猜错，外层分支在首次出现时和唯一的一次退出时猜错。共错六次，每次损失两个周期。
    program:
      mips: |2
                addi $t0, $zero, 3
        outer:  addi $t1, $zero, 6
        inner:  add  $s0, $s0, $t1
                addi $t1, $t1, -1
                bne  $t1, $zero, inner
                addi $t0, $t0, -1
                bne  $t0, $zero, outer
                addi $s1, $s0, 0
      riscv: |2
                addi t0, zero, 3
        outer:  addi t1, zero, 6
        inner:  add  s0, s0, t1
                addi t1, t1, -1
                bne  t1, zero, inner
                addi t0, t0, -1
                bne  t0, zero, outer
                addi s1, s0, 0
    answer: 12

  - id: prediction-speedup
    kind: performance
    difficulty: 3
    find: speedup
    prompt:
      en: A deep pipeline loses 15 cycles to each misprediction and none to anything else, and 20% of its instructions are branches. A new predictor raises the accuracy from 90% to 97%, but stretches the clock period from 250 ps to 260 ps. What is the speed-up?
      zh-cn: 某深流水线每次预测错误损失 15 个周期，此外没有别的损失，分支占指令总数的 20%。换用新的预测器后，准确率从 90% 提高到 97%，但时钟周期从 250 ps 延长到 260 ps。加速比是多少？
    design:
      period: 260
      penalties: [{ share: 0.2, accuracy: 0.97, cycles: 15 }]
    against:
      period: 250
      penalties: [{ share: 0.2, accuracy: 0.9, cycles: 15 }]
    answer: 1.147

  - id: prediction-branchless
    kind: program
    difficulty: 3
    machine: btb
    prompt:
      en:
        mips: This loop adds to `$s2` the number of negative words from address `$s0` up to, but not including, `$s1`. It is correct, but its test of the sign is hard to predict. Rewrite it so that eight words take at most 48 cycles, whatever their signs.
        riscv: This loop adds to `s2` the number of negative words from address `s0` up to, but not including, `s1`. It is correct, but its test of the sign is hard to predict. Rewrite it so that eight words take at most 48 cycles, whatever their signs.
      zh-cn:
        mips: 这个循环统计从地址 `$s0` 到 `$s1`（不含）之间负数的个数，并累加到 `$s2`。结果是对的，但判断正负的那条分支很难预测。请改写它，使得无论正负如何分布，处理八个字都不超过 48 个周期。
        riscv: 这个循环统计从地址 `s0` 到 `s1`（不含）之间负数的个数，并累加到 `s2`。结果是对的，但判断正负的那条分支很难预测。请改写它，使得无论正负如何分布，处理八个字都不超过 48 个周期。
    hints:
      - en: '`slt` already produces the 0 or 1 that you want to add.'
        zh-cn: '`slt` 的结果正是要累加的 0 或 1。'
      - en: Keep an instruction between the load and its use.
        zh-cn: 在取数指令和使用它的指令之间保留一条别的指令。
    starter:
      mips: |
        loop:   lw   $t0, 0($s0)
                addi $s0, $s0, 4
                slt  $t1, $t0, $zero
                beq  $t1, $zero, next
                addi $s2, $s2, 1
        next:   bne  $s0, $s1, loop
      riscv: |
        loop:   lw   t0, 0(s0)
                addi s0, s0, 4
                slt  t1, t0, zero
                beq  t1, zero, next
                addi s2, s2, 1
        next:   bne  s0, s1, loop
    solution:
      mips: |
        loop:   lw   $t0, 0($s0)
                addi $s0, $s0, 4
                slt  $t1, $t0, $zero
                add  $s2, $s2, $t1
                bne  $s0, $s1, loop
      riscv: |
        loop:   lw   t0, 0(s0)
                addi s0, s0, 4
                slt  t1, t0, zero
                add  s2, s2, t1
                bne  s0, s1, loop
    registers: { s0: 0x100, s1: 0x120 }
    budget: 48
    tests:
      - { memory: { 0x100: [3, -1, 4, -1, -5, 9, -2, 6] }, expect: { registers: { s2: 4 } } }
      - { memory: { 0x100: [0, 1, 2, 3, 4, 5, 6, -7] }, expect: { registers: { s2: 1 } } }
      - { memory: { 0x100: [-8, -8, 0, -3, 7, -1, -1, -9] }, expect: { registers: { s2: 6 } }, hidden: true }
