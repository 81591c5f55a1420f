format: 1
title:
  en: '4. Forwarding'
  zh-cn: '4. 前递'
description:
  en: 'Which bypass serves which operand, when none can, and how to schedule around it.'
  zh-cn: '哪条旁路提供哪个操作数，何时旁路也无能为力，以及如何用调度避开。'
topic: forwarding
variants: 4

questions:
  - id: selects
    kind: signals
    title: { en: The two multiplexers, zh-cn: 两个多路选择器 }
    cycle: 5
    signals: [ForwardA, ForwardB]
    parameters:
      operands: [{ a: t0, b: t1 }, { a: t1, b: s4 }, { a: s4, b: t0 }, { a: t1, b: t0 }]
    program:
      mips: |
        or  $t0, $s0, $s1
        xor $t1, $s2, $s3
        sub $t2, $<<operands.a>>, $<<operands.b>>
      riscv: |
        or  t0, s0, s1
        xor t1, s2, s3
        sub t2, <<operands.a>>, <<operands.b>>

  - id: younger-wins
    kind: choice
    title: { en: Two writers, zh-cn: 两条指令写同一寄存器 }
    multiple: true
    shuffle: true
    registers: { t0: 1 }
    prompt:
      en: 'Which are true of this program?'
      zh-cn: '关于这段程序，哪些说法正确？'
    program:
      mips: |
        addi $t0, $t0, 2
        addi $t0, $t0, 4
        add  $t1, $t0, $zero
      riscv: |
        addi t0, t0, 2
        addi t0, t0, 4
        add  t1, t0, zero
    options:
      - text:
          en: 'The last instruction takes its first operand from EX/MEM.'
          zh-cn: '最后一条指令的第一个操作数来自 EX/MEM。'
        claim: { value: ForwardA, cycle: 5, is: 10 }
      - text:
          en: 'The last instruction takes its first operand from MEM/WB.'
          zh-cn: '最后一条指令的第一个操作数来自 MEM/WB。'
        claim: { value: ForwardA, cycle: 5, is: 01 }
      - text:
          en: 'It leaves 7 in `t1`.'
          zh-cn: '结束时 `t1` 为 7。'
        claim: { value: t1, is: 7 }
      - text:
          en: 'It stalls once.'
          zh-cn: '停顿一个周期。'
        claim: { measure: stalls, is: 1 }

  - id: load-use
    title: { en: Loads and their users, zh-cn: 取数与使用 }
    points: 2
    generate: { topic: forwarding, kind: diagram, difficulty: 2 }

  - id: partial
    kind: count
    title: { en: With one bypass missing, zh-cn: 缺少一条旁路 }
    measure: cycles
    machine: { forwarding: <<paths>> }
    parameters: { paths: [ex-mem, mem-wb, none] }
    program:
      mips: |
        sub $t0, $s0, $s1
        and $t1, $t0, $s2
        or  $t2, $t1, $s3
        xor $t3, $t1, $s4
      riscv: |
        sub t0, s0, s1
        and t1, t0, s2
        or  t2, t1, s3
        xor t3, t1, s4

  - id: schedule
    title: { en: Scheduling, zh-cn: 指令调度 }
    points: 2
    generate: { topic: forwarding, kind: reorder, difficulty: 1 }

  - id: difference
    kind: program
    title: { en: No stall to spare, zh-cn: 一个停顿都不能有 }
    points: 3
    budget: 10
    prompt:
      en: '`s0` points to three words a, b and c. Leave a − b + c in `t0` and store it in the word after them, with no stall.'
      zh-cn: '`s0` 指向三个字 a、b、c。把 a − b + c 留在 `t0` 中，并存入它们之后的那个字，不能有停顿。'
    solution:
      mips: |
        lw  $t0, 0($s0)
        lw  $t1, 4($s0)
        lw  $t2, 8($s0)
        sub $t0, $t0, $t1
        add $t0, $t0, $t2
        sw  $t0, 12($s0)
      riscv: |
        lw  t0, 0(s0)
        lw  t1, 4(s0)
        lw  t2, 8(s0)
        sub t0, t0, t1
        add t0, t0, t2
        sw  t0, 12(s0)
    tests:
      - registers: { s0: 0x100 }
        memory: { 0x100: [9, 4, 2] }
        expect: { registers: { t0: 7 }, memory: { 0x10c: 7 } }
      - hidden: true
        registers: { s0: 0x240 }
        memory: { 0x240: [-3, 20, 100] }
        expect: { registers: { t0: 77 }, memory: { 0x24c: 77 } }
