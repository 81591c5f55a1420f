format: 1
title:
  en: 'Forwarding'
  zh-cn: '前递'
topic: forwarding
machine: forwarding
questions:
  - id: forwarding-selects
    kind: signals
    difficulty: 1
    prompt:
      en: 'Give ForwardA and ForwardB in cycle 5, when `and` is in EX.'
      zh-cn: '第 5 周期 `and` 处于 EX 级。写出此时的 ForwardA 和 ForwardB。'
    cycle: 5
    signals: [ForwardA, ForwardB]
    program:
      mips: |
        add  $t0, $s0, $s1
        sub  $t1, $s2, $s3
        and  $t2, $t0, $t1
      riscv: |
        add  t0, s0, s1
        sub  t1, s2, s3
        and  t2, t0, t1
    answer: { ForwardA: 01, ForwardB: 10 }

  - id: forwarding-priority
    kind: signals
    difficulty: 2
    prompt:
      en:
        mips: 'Two instructions write `$t0` before the last one reads it. Give ForwardA and ForwardB in cycle 6.'
        riscv: 'Two instructions write `t0` before the last one reads it. Give ForwardA and ForwardB in cycle 6.'
      zh-cn:
        mips: '最后一条指令读 `$t0` 之前，有两条指令写过它。写出第 6 周期的 ForwardA 和 ForwardB。'
        riscv: '最后一条指令读 `t0` 之前，有两条指令写过它。写出第 6 周期的 ForwardA 和 ForwardB。'
    cycle: 6
    signals: [ForwardA, ForwardB]
    program:
      mips: |
        addi $t1, $s0, 1
        addi $t0, $s0, 2
        addi $t0, $s1, 3
        sub  $t2, $t1, $t0
      riscv: |
        addi t1, s0, 1
        addi t0, s0, 2
        addi t0, s1, 3
        sub  t2, t1, t0
    answer: { ForwardA: 00, ForwardB: 10 }
    explanation:
      en:
        mips: 'Both bypasses hold a `$t0`, and the younger one, in EX/MEM, wins. `$t1` was written three instructions earlier, so it comes from the register file.'
        riscv: 'Both bypasses hold a `t0`, and the younger one, in EX/MEM, wins. `t1` was written three instructions earlier, so it comes from the register file.'
      zh-cn:
        mips: '两条旁路上都有 `$t0`，取较新的 EX/MEM。`$t1` 是往前第三条指令写的，从寄存器堆就能读到。'
        riscv: '两条旁路上都有 `t0`，取较新的 EX/MEM。`t1` 是往前第三条指令写的，从寄存器堆就能读到。'

  - id: forwarding-count-cycles
    kind: count
    measure: cycles
    difficulty: 1
    prompt:
      en: 'How many cycles does this program take with full forwarding?'
      zh-cn: '采用完全前递时，这段程序需要多少个周期？'
    program:
      mips: |
        lw   $t0, 0($s0)
        add  $t1, $t0, $s1
        sub  $t2, $t1, $s2
      riscv: |
        lw   t0, 0(s0)
        add  t1, t0, s1
        sub  t2, t1, s2
    registers: { s0: 0x100 }
    answer: 8

  - id: forwarding-draw
    kind: diagram
    difficulty: 2
    prompt:
      en: 'The first load fetches a pointer, and the second follows it. Complete the diagram.'
      zh-cn: '第一条取数指令取出一个指针，第二条按这个指针取数。请补全时空图。'
    program:
      mips: |
        lw   $t0, 0($s0)
        lw   $t1, 4($t0)
        addi $s0, $s0, 4
        add  $t2, $t1, $t0
      riscv: |
        lw   t0, 0(s0)
        lw   t1, 4(t0)
        addi s0, s0, 4
        add  t2, t1, t0
    registers: { s0: 0x100 }
    memory: { 0x100: 0x200 }
    answer: [IF ID EX MEM WB, IF ID ID EX MEM WB, IF IF ID EX MEM WB, IF ID EX MEM WB]

  - id: forwarding-partial
    kind: count
    measure: stalls
    difficulty: 2
    machine: { forwarding: ex-mem }
    prompt:
      en: 'This machine forwards from EX/MEM only. For how many cycles does it stall?'
      zh-cn: '这台机器只能从 EX/MEM 前递。它一共停顿多少个周期？'
    program:
      mips: |
        lw   $t0, 0($s0)
        add  $t1, $t0, $s1
        sub  $t2, $t1, $s1
        or   $t3, $t1, $s2
      riscv: |
        lw   t0, 0(s0)
        add  t1, t0, s1
        sub  t2, t1, s1
        or   t3, t1, s2
    registers: { s0: 0x100 }
    answer: 3

  - id: forwarding-mark
    kind: dependences
    difficulty: 1
    hazards: stalls
    prompt:
      en: 'Mark every RAW dependence, and say which of them still stall with full forwarding.'
      zh-cn: '标出所有 RAW 相关，并指出其中哪些在完全前递下仍会引起停顿。'
    program:
      mips: |
        addi $t0, $s0, 8
        lw   $t1, 0($t0)
        sub  $t2, $t1, $s1
        sw   $t2, 4($t0)
      riscv: |
        addi t0, s0, 8
        lw   t1, 0(t0)
        sub  t2, t1, s1
        sw   t2, 4(t0)
    registers: { s0: 0x100 }
    answer: [RAW 1 2, RAW 2 3 hazard, RAW 3 4, RAW 1 4]

  - id: forwarding-speedup
    kind: count
    measure: speedup
    difficulty: 2
    against: { machine: bubble }
    prompt:
      en: 'At the same clock rate, how many times as fast is this program with full forwarding as with none?'
      zh-cn: '时钟频率相同时，这段程序采用完全前递相对于无前递的加速比是多少？'
    program:
      mips: |
        lw   $t0, 0($s0)
        addi $t0, $t0, 1
        add  $t1, $t0, $t0
        sw   $t1, 0($s0)
      riscv: |
        lw   t0, 0(s0)
        addi t0, t0, 1
        add  t1, t0, t0
        sw   t1, 0(s0)
    registers: { s0: 0x100 }
    answer: 14/9

  - id: forwarding-claims
    kind: choice
    multiple: true
    difficulty: 2
    prompt:
      en: 'Which statements are true of this program with full forwarding?'
      zh-cn: '采用完全前递时，关于这段程序的哪些说法是正确的？'
    program:
      mips: |
        lw   $t0, 0($s0)
        add  $t1, $t0, $t0
        sub  $t2, $t1, $t0
      riscv: |
        lw   t0, 0(s0)
        add  t1, t0, t0
        sub  t2, t1, t0
    registers: { s0: 0x100 }
    options:
      - text:
          en: 'It stalls twice, since two instructions use the loaded word.'
          zh-cn: '有两条指令使用取出的数，所以停顿两次。'
        claim: { measure: stalls, is: 2 }
        correct: false
        feedback:
          en: 'Only the instruction directly after the load is too early.'
          zh-cn: '只有紧跟在取数指令之后的那一条才来不及。'
      - text:
          en: 'The `add` gets the loaded word from MEM/WB.'
          zh-cn: '`add` 从 MEM/WB 得到取出的数。'
        claim: { value: ForwardA, cycle: 5, is: 01 }
        correct: true
      - text:
          en: 'The `sub` gets the loaded word from MEM/WB.'
          zh-cn: '`sub` 从 MEM/WB 得到取出的数。'
        claim: { value: ForwardB, cycle: 6, is: 01 }
        correct: false
        feedback:
          en: 'The bubble puts the load three cycles ahead of `sub`, which reads the register file.'
          zh-cn: '插入气泡后，取数指令比 `sub` 早三个周期，`sub` 直接从寄存器堆读到它。'
      - text:
          en: 'Forwarding into ID would take the same number of cycles.'
          zh-cn: '改为前递到 ID 级，周期数不变。'
        claim: { measure: cycles, is: { machine: { forwarding: decode } } }
        correct: true

  - id: forwarding-stale-latch
    kind: value
    difficulty: 2
    prompt:
      en:
        mips: 'At first `$t0` is 3 and `$s0` is 20. In cycle 4, `sub` is in EX. What does ID/EX hold as its first operand, and what does the ALU receive?'
        riscv: 'At first `t0` is 3 and `s0` is 20. In cycle 4, `sub` is in EX. What does ID/EX hold as its first operand, and what does the ALU receive?'
      zh-cn:
        mips: '开始时 `$t0` 为 3，`$s0` 为 20。第 4 周期 `sub` 处于 EX 级，此时 ID/EX 中保存的第一个操作数是多少？ALU 实际收到的又是多少？'
        riscv: '开始时 `t0` 为 3，`s0` 为 20。第 4 周期 `sub` 处于 EX 级，此时 ID/EX 中保存的第一个操作数是多少？ALU 实际收到的又是多少？'
    cycle: 4
    of: [ID/EX.A, ALUInputA]
    program:
      mips: |
        addi $t0, $s0, 5
        sub  $t1, $t0, $s0
      riscv: |
        addi t0, s0, 5
        sub  t1, t0, s0
    registers: { t0: 3, s0: 20 }
    answer: { ID/EX.A: 3, ALUInputA: 25 }

  - id: forwarding-copy
    kind: count
    measure: cycles
    difficulty: 2
    machine: { storeForwarding: true }
    prompt:
      en: "This machine also has the bypass from MEM/WB to a store's data. How many cycles does the program take?"
      zh-cn: '这台机器还有一条从 MEM/WB 到待存数据的旁路。这段程序需要多少个周期？'
    program:
      mips: |
        lw   $t0, 0($s0)
        sw   $t0, 8($s0)
        lw   $t1, 4($s0)
        sw   $t0, 0($t1)
      riscv: |
        lw   t0, 0(s0)
        sw   t0, 8(s0)
        lw   t1, 4(s0)
        sw   t0, 0(t1)
    registers: { s0: 0x100 }
    memory: { 0x100: [7, 0x200] }
    answer: 9

  - id: forwarding-schedule
    kind: reorder
    difficulty: 3
    prompt:
      en: 'Reorder these instructions so that they compute the same results in the fewest cycles.'
      zh-cn: '调整这些指令的顺序，使结果不变而周期数最少。'
    program:
      mips: |
        lw   $t0, 0($s0)
        addi $t0, $t0, 1
        sw   $t0, 0($s0)
        lw   $t1, 4($s0)
        sub  $t2, $t1, $t0
        lw   $t3, 8($s0)
        add  $t4, $t3, $t2
        sw   $t4, 12($s0)
      riscv: |
        lw   t0, 0(s0)
        addi t0, t0, 1
        sw   t0, 0(s0)
        lw   t1, 4(s0)
        sub  t2, t1, t0
        lw   t3, 8(s0)
        add  t4, t3, t2
        sw   t4, 12(s0)
    registers: { s0: 0x100 }
    answer: 12

  - id: forwarding-broken-unit
    kind: value
    difficulty: 3
    prompt:
      en:
        mips: 'A faulty forwarding unit prefers MEM/WB when both bypasses match, and leaves 9 in `$t1`. What does a correct unit leave there? Check that you can also explain the 9.'
        riscv: 'A faulty forwarding unit prefers MEM/WB when both bypasses match, and leaves 9 in `t1`. What does a correct unit leave there? Check that you can also explain the 9.'
      zh-cn:
        mips: '某个有缺陷的前递单元在两条旁路都匹配时优先选 MEM/WB，结果 `$t1` 为 9。正确的前递单元会得到多少？也请想一想 9 是怎么来的。'
        riscv: '某个有缺陷的前递单元在两条旁路都匹配时优先选 MEM/WB，结果 `t1` 为 9。正确的前递单元会得到多少？也请想一想 9 是怎么来的。'
    of: t1
    program:
      mips: |
        addi $t0, $zero, 3
        add  $t0, $t0, $t0
        add  $t0, $t0, $t0
        addi $t1, $t0, 3
      riscv: |
        addi t0, zero, 3
        add  t0, t0, t0
        add  t0, t0, t0
        addi t1, t0, 3
    answer: 15
    explanation:
      en:
        mips: "Correctly, `$t0` becomes 3, 6 and 12. The faulty unit gives the third instruction the 3, so that it makes 6, and gives the fourth the second instruction's 6."
        riscv: "Correctly, `t0` becomes 3, 6 and 12. The faulty unit gives the third instruction the 3, so that it makes 6, and gives the fourth the second instruction's 6."
      zh-cn:
        mips: '正确执行时 `$t0` 依次为 3、6、12。有缺陷的单元把 3 交给第三条指令，使它算出 6；又把第二条指令的 6 交给第四条。'
        riscv: '正确执行时 `t0` 依次为 3、6、12。有缺陷的单元把 3 交给第三条指令，使它算出 6；又把第二条指令的 6 交给第四条。'

  - id: forwarding-sum-four
    kind: program
    difficulty: 3
    prompt:
      en:
        mips: 'Leave in `$t0` the sum of the four words that start at the address in `$s0`. You have 11 cycles, so there is no room for a stall.'
        riscv: 'Leave in `t0` the sum of the four words that start at the address in `s0`. You have 11 cycles, so there is no room for a stall.'
      zh-cn:
        mips: '求从 `$s0` 所指地址开始的四个字之和，结果放在 `$t0` 中。限 11 个周期，一次停顿也不能有。'
        riscv: '求从 `s0` 所指地址开始的四个字之和，结果放在 `t0` 中。限 11 个周期，一次停顿也不能有。'
    starter:
      mips: |
        lw   $t0, 0($s0)
      riscv: |
        lw   t0, 0(s0)
    solution:
      mips: |
        lw   $t0, 0($s0)
        lw   $t1, 4($s0)
        lw   $t2, 8($s0)
        lw   $t3, 12($s0)
        add  $t0, $t0, $t1
        add  $t0, $t0, $t2
        add  $t0, $t0, $t3
      riscv: |
        lw   t0, 0(s0)
        lw   t1, 4(s0)
        lw   t2, 8(s0)
        lw   t3, 12(s0)
        add  t0, t0, t1
        add  t0, t0, t2
        add  t0, t0, t3
    budget: 11
    tests:
      - {
          registers: { s0: 0x100 },
          memory: { 0x100: [1, 20, 300, 4000] },
          expect: { registers: { t0: 4321 } },
        }
      - {
          registers: { s0: 0x240 },
          memory: { 0x240: [-7, 5, 9, -30] },
          expect: { registers: { t0: -23 } },
          hidden: true,
        }
