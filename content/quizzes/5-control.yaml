format: 1
title:
  en: '5. Control hazards'
  zh-cn: '5. 控制冒险'
description:
  en: 'What a branch costs, wherever it resolves, and what a delay slot wins back.'
  zh-cn: '分支在各个阶段确定方向时的代价，以及延迟槽能挽回多少。'
topic: control
variants: 4

questions:
  - id: penalty
    kind: count
    title: { en: The penalty of a taken branch, zh-cn: 分支跳转的代价 }
    measure: squashed
    machine: { branchStage: <<stage>> }
    parameters: { stage: [EX, MEM, ID] }
    program:
      mips: |
        start: beq  $s0, $s0, away
               addi $t0, $t0, 1
               addi $t1, $t1, 1
               addi $t2, $t2, 1
               addi $t3, $t3, 1
        away:  sw   $t4, 0($s1)
      riscv: |
        start: beq  s0, s0, away
               addi t0, t0, 1
               addi t1, t1, 1
               addi t2, t2, 1
               addi t3, t3, 1
        away:  sw   t4, 0(s1)

  - id: around-a-branch
    title: { en: Around a branch, zh-cn: 分支前后 }
    points: 2
    generate: { topic: control, kind: diagram, difficulty: 1 }

  - id: early-branch
    kind: count
    title: { en: The price of deciding early, zh-cn: 提前判断的代价 }
    measure: stalls
    machine: early-branch
    parameters:
      producer:
        - { mips: 'lw   $t0, 0($s0)', riscv: 'lw   t0, 0(s0)' }
        - { mips: 'and  $t0, $s0, $s1', riscv: 'and  t0, s0, s1' }
    program:
      mips: |
        start: <<producer>>
               bne  $t0, $zero, done
               addi $t1, $t1, 1
        done:  addi $t2, $t2, 1
      riscv: |
        start: <<producer>>
               bne  t0, zero, done
               addi t1, t1, 1
        done:  addi t2, t2, 1

  - id: loop
    title: { en: A loop, zh-cn: 循环 }
    points: 2
    generate: { topic: control, kind: count, difficulty: 2 }

  - id: flush-or-stall
    kind: choice
    title: { en: Flush or stall, zh-cn: 清空还是停顿 }
    multiple: true
    shuffle: true
    registers: { s0: 1 }
    prompt:
      en: 'Which are true of this program?'
      zh-cn: '关于这段程序，哪些说法正确？'
    program:
      mips: |
        start: beq  $s0, $zero, done
               addi $t0, $t0, 1
        done:  addi $t1, $t1, 1
      riscv: |
        start: beq  s0, zero, done
               addi t0, t0, 1
        done:  addi t1, t1, 1
    options:
      - text:
          en: 'No instruction is squashed.'
          zh-cn: '没有指令被作废。'
        claim: { measure: squashed, is: 0 }
      - text:
          en: 'It would be slower if fetch waited for every branch.'
          zh-cn: '如果每遇分支都暂停取指，它会变慢。'
        claim: { measure: cycles, lessThan: { machine: { predictor: stall } } }
      - text:
          en: 'It would be faster if branches resolved in ID.'
          zh-cn: '如果分支在 ID 确定方向，它会变快。'
        claim: { measure: cycles, moreThan: { machine: early-branch } }
      - text:
          en: 'It would be slower if branches resolved in MEM.'
          zh-cn: '如果分支在 MEM 确定方向，它会变慢。'
        claim: { measure: cycles, lessThan: { machine: late-branch } }

  - id: slot
    kind: delay-slot
    title: { en: Filling a delay slot, zh-cn: 填充延迟槽 }
    isa: mips
    machine: delay-slot
    points: 2
    program: |
      start: addi $t0, $zero, 4
      again: addi $t0, $t0, -1
             add  $t1, $t1, $s1
             xor  $t2, $t2, $s2
             bne  $t0, $zero, again
             nop
             sw   $t1, 0($s0)
