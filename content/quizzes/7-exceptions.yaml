format: 1
title:
  en: '7. Exceptions and interrupts'
  zh-cn: '7. 异常与中断'
description:
  en: 'Which instruction is blamed, which are squashed, and what state is left.'
  zh-cn: '哪条指令引发异常，哪些被作废，又留下怎样的状态。'
topic: exceptions
variants: 4

questions:
  - id: first-fault
    title: { en: A fault, zh-cn: 一次异常 }
    generate: { topic: exceptions, kind: exception, difficulty: 1 }

  - id: squashed
    title: { en: What is squashed, zh-cn: 哪些指令被作废 }
    points: 2
    generate: { topic: exceptions, kind: exception, difficulty: 2 }

  - id: precise
    kind: value
    title: { en: Precise state, zh-cn: 精确的状态 }
    ends: exception
    of: [t0, t1, t2]
    registers: { s0: 0x1002, t0: 1, t1: 2, t2: 3 }
    parameters: { step: [10, 25, 40, 7] }
    prompt:
      en: 'The load faults, and there is no handler. What do the registers hold when the machine stops?'
      zh-cn: '取数指令引发异常，且没有异常处理程序。机器停下时各寄存器的值是多少？'
    program:
      mips: |
        addi $t0, $t0, <<step>>
        lw   $t1, 0($s0)
        addi $t2, $t2, <<step>>
      riscv: |
        addi t0, t0, <<step>>
        lw   t1, 0(s0)
        addi t2, t2, <<step>>

  - id: two-faults
    title: { en: Two faults at once, zh-cn: 两个异常同时出现 }
    points: 3
    generate: { topic: exceptions, kind: exception, difficulty: 3 }

  - id: after-a-fault
    kind: choice
    title: { en: After a fault, zh-cn: 异常之后 }
    multiple: true
    shuffle: true
    ends: exception
    registers: { s0: 0x1000, t0: 9 }
    prompt:
      en: 'Which are true of this program?'
      zh-cn: '关于这段程序，哪些说法正确？'
    program:
      mips: |
        sw   $t0, 0($s0)
        lw   $t1, 1($s0)
        sw   $t0, 4($s0)
        addi $t0, $t0, 1
      riscv: |
        sw   t0, 0(s0)
        lw   t1, 1(s0)
        sw   t0, 4(s0)
        addi t0, t0, 1
    options:
      - text:
          en: 'The first store changes memory.'
          zh-cn: '第一条存数指令改变了存储器。'
        claim: { value: 'mem[0x1000]', is: 9 }
      - text:
          en: 'The second store changes memory.'
          zh-cn: '第二条存数指令改变了存储器。'
        claim: { value: 'mem[0x1004]', is: 9 }
      - text:
          en: '`t0` still holds 9 when the exception is taken.'
          zh-cn: '响应异常时 `t0` 仍为 9。'
        claim: { value: t0, is: 9 }
      - text:
          en: 'Two instructions complete.'
          zh-cn: '有两条指令执行完毕。'
        claim: { measure: instructions, is: 2 }
