format: 1
title: { en: Testing your own CPU, zh-cn: 测试你自己的 CPU }
topic: testing
machine: forwarding
questions:
  - id: testing-first-word
    kind: value
    difficulty: 1
    prompt:
      en: >-
        This program is turned into an image for `$readmemh`. What is the first line of the image? That is the word which IF should fetch in cycle 1. Answer in hexadecimal, with `0x`.
      zh-cn: >-
        把这个程序转成供 `$readmemh` 使用的映像，映像的第一行是什么？它也就是第 1 个周期 IF 级应当取到的指令字。请用十六进制作答，并带上 `0x`。
    of: Instruction
    cycle: 1
    program:
      mips: |
        addi $t0, $zero, 20
        sw   $t0, 0($t0)
      riscv: |
        addi t0, zero, 20
        sw   t0, 0(t0)
    answer: { mips: 0x20080014, riscv: 0x01400293 }

  - id: testing-trace-rows
    kind: count
    difficulty: 1
    prompt:
      en: >-
        Memory is all zeros. The reference trace has one row for each cycle. How many rows does it have for this program?
      zh-cn: >-
        存储器的内容全为 0。参考轨迹每个周期占一行，这个程序的轨迹共有多少行？
    measure: cycles
    program:
      mips: |
        main: addi $t0, $zero, 4
              lw   $t1, 0($t0)
              add  $t2, $t1, $t0
              bne  $t2, $zero, done
              addi $t3, $zero, 1
              addi $t4, $zero, 1
        done: sw   $t2, 4($t0)
      riscv: |
        main: addi t0, zero, 4
              lw   t1, 0(t0)
              add  t2, t1, t0
              bne  t2, zero, done
              addi t3, zero, 1
              addi t4, zero, 1
        done: sw   t2, 4(t0)
    answer: 12

  - id: testing-pc-column
    kind: value
    difficulty: 1
    prompt:
      en: >-
        The program starts at address 0, and memory is all zeros. What should the column `pc_if` of your log show in cycle 5?
      zh-cn: >-
        程序从地址 0 开始，存储器的内容全为 0。在第 5 个周期，你的日志中 `pc_if` 一列应当是多少？
    machine: { platform: lab }
    of: PC
    cycle: 5
    program:
      mips: |
        main: addi $t0, $zero, 4
              lw   $t1, 0($t0)
              add  $t2, $t1, $t0
              bne  $t2, $zero, done
              addi $t3, $zero, 1
              addi $t4, $zero, 1
        done: sw   $t2, 4($t0)
      riscv: |
        main: addi t0, zero, 4
              lw   t1, 0(t0)
              add  t2, t1, t0
              bne  t2, zero, done
              addi t3, zero, 1
              addi t4, zero, 1
        done: sw   t2, 4(t0)
    answer: 12
    explanation:
      en: >-
        The `add` is in ID in cycle 4 with the load in EX, so the PC is held: cycles 4 and 5 both fetch from 12. A log that shows 16 there comes from a CPU whose stall is missing, or does not reach the PC.
      zh-cn: >-
        第 4 个周期 `add` 在 ID 级而取数指令在 EX 级，所以 PC 保持不变：第 4、5 两个周期都从 12 取指。如果日志在这里是 16，说明 CPU 没有停顿，或者停顿信号没有接到 PC。

  - id: testing-control-columns
    kind: signals
    difficulty: 1
    prompt:
      en: >-
        Memory is all zeros. Fill in the control columns of the reference for cycle 6.
      zh-cn: >-
        存储器的内容全为 0。请填写参考轨迹第 6 个周期的各个控制信号。
    cycle: 6
    signals: [ForwardA, ForwardB, Stall]
    program:
      mips: |
        main: addi $t0, $zero, 4
              lw   $t1, 0($t0)
              add  $t2, $t1, $t0
              bne  $t2, $zero, done
              addi $t3, $zero, 1
              addi $t4, $zero, 1
        done: sw   $t2, 4($t0)
      riscv: |
        main: addi t0, zero, 4
              lw   t1, 0(t0)
              add  t2, t1, t0
              bne  t2, zero, done
              addi t3, zero, 1
              addi t4, zero, 1
        done: sw   t2, 4(t0)
    answer: { ForwardA: '01', ForwardB: '00', Stall: 0 }

  - id: testing-missing-bypass
    kind: value
    difficulty: 2
    prompt:
      en:
        mips: 'A CPU has its MEM/WB bypass, but the one from EX/MEM was never connected, and it does not stall. All registers start at 0. What does it leave in `$t2`?'
        riscv: 'A CPU has its MEM/WB bypass, but the one from EX/MEM was never connected, and it does not stall. All registers start at 0. What does it leave in `t2`?'
      zh-cn:
        mips: '某个 CPU 有 MEM/WB 的前递通路，但 EX/MEM 的那一条没有接上，它也不会停顿。所有寄存器的初值为 0。它最后在 `$t2` 中留下什么值？'
        riscv: '某个 CPU 有 MEM/WB 的前递通路，但 EX/MEM 的那一条没有接上，它也不会停顿。所有寄存器的初值为 0。它最后在 `t2` 中留下什么值？'
    machine: { forwarding: mem-wb, interlock: false }
    of: t2
    program:
      mips: |
        addi $t0, $zero, 6
        addi $t1, $zero, 10
        add  $t2, $t0, $t1
      riscv: |
        addi t0, zero, 6
        addi t1, zero, 10
        add  t2, t0, t1
    answer: 6

  - id: testing-read-first
    kind: value
    difficulty: 2
    prompt:
      en:
        mips: 'A CPU has both bypasses, but its register file reads before it writes, and nothing stalls for that. All registers start at 0. What does it leave in `$t3`?'
        riscv: 'A CPU has both bypasses, but its register file reads before it writes, and nothing stalls for that. All registers start at 0. What does it leave in `t3`?'
      zh-cn:
        mips: '某个 CPU 两条前递通路都有，但寄存器堆先读后写，而且不为此停顿。所有寄存器的初值为 0。它最后在 `$t3` 中留下什么值？'
        riscv: '某个 CPU 两条前递通路都有，但寄存器堆先读后写，而且不为此停顿。所有寄存器的初值为 0。它最后在 `t3` 中留下什么值？'
    machine: { registerFile: read-first, interlock: false }
    of: t3
    program:
      mips: |
        addi $t0, $zero, 1
        addi $t1, $t0, 10
        add  $t2, $t0, $t1
        add  $t3, $t0, $t2
      riscv: |
        addi t0, zero, 1
        addi t1, t0, 10
        add  t2, t0, t1
        add  t3, t0, t2
    answer: 12
    explanation:
      en:
        mips: 'Only the last instruction reads `$t0` at distance 3, too late for a bypass. It gets 0, and the result is 12 where 13 is right. A test with distances 1 and 2 alone would pass.'
        riscv: 'Only the last instruction reads `t0` at distance 3, too late for a bypass. It gets 0, and the result is 12 where 13 is right. A test with distances 1 and 2 alone would pass.'
      zh-cn:
        mips: '只有最后一条指令在距离 3 处读 `$t0`，这时前递已经赶不上了。它读到 0，于是结果是 12，而正确的是 13。只含距离 1 和 2 的测试发现不了这个错误。'
        riscv: '只有最后一条指令在距离 3 处读 `t0`，这时前递已经赶不上了。它读到 0，于是结果是 12，而正确的是 13。只含距离 1 和 2 的测试发现不了这个错误。'

  - id: testing-which-exposes
    kind: choice
    difficulty: 2
    prompt:
      en:
        mips: 'You suspect that the EX/MEM bypass is missing. All registers start at 0. After which of these tests would `$t1` show it?'
        riscv: 'You suspect that the EX/MEM bypass is missing. All registers start at 0. After which of these tests would `t1` show it?'
      zh-cn:
        mips: '你怀疑 EX/MEM 的前递通路没有接上。所有寄存器的初值为 0。运行下面哪些测试之后，能从 `$t1` 看出这个错误？'
        riscv: '你怀疑 EX/MEM 的前递通路没有接上。所有寄存器的初值为 0。运行下面哪些测试之后，能从 `t1` 看出这个错误？'
    multiple: true
    machine: { forwarding: mem-wb, interlock: false }
    options:
      - text:
          mips: '`addi $t0, $zero, 4` ; `add $t1, $t0, $t0`'
          riscv: '`addi t0, zero, 4` ; `add t1, t0, t0`'
        correct: true
        feedback:
          en: >-
            Distance 1, and the old value gives another sum.
          zh-cn: >-
            距离为 1，而且旧值会得出不同的和。
        claim:
          value: t1
          isNot: { machine: forwarding }
          program:
            mips: |
              addi $t0, $zero, 4
              add  $t1, $t0, $t0
            riscv: |
              addi t0, zero, 4
              add  t1, t0, t0
      - text:
          mips: '`addi $t0, $zero, 0` ; `add $t1, $t0, $t0`'
          riscv: '`addi t0, zero, 0` ; `add t1, t0, t0`'
        correct: false
        feedback:
          en: >-
            The new value equals the old one, so it does not matter which arrives.
          zh-cn: >-
            新值与旧值相同，送到的是哪一个都无所谓。
        claim:
          value: t1
          isNot: { machine: forwarding }
          program:
            mips: |
              addi $t0, $zero, 0
              add  $t1, $t0, $t0
            riscv: |
              addi t0, zero, 0
              add  t1, t0, t0
      - text:
          mips: '`addi $t0, $zero, 4` ; `nop` ; `add $t1, $t0, $t0`'
          riscv: '`addi t0, zero, 4` ; `nop` ; `add t1, t0, t0`'
        correct: false
        feedback:
          en: >-
            At distance 2 the value comes from MEM/WB.
          zh-cn: >-
            距离为 2 时，值来自 MEM/WB。
        claim:
          value: t1
          isNot: { machine: forwarding }
          program:
            mips: |
              addi $t0, $zero, 4
              nop
              add  $t1, $t0, $t0
            riscv: |
              addi t0, zero, 4
              nop
              add  t1, t0, t0
      - text:
          mips: '`addi $t0, $zero, 4` ; `sub $t1, $t0, $t0`'
          riscv: '`addi t0, zero, 4` ; `sub t1, t0, t0`'
        correct: false
        feedback:
          en: >-
            Both operands are stale, and the errors cancel.
          zh-cn: >-
            两个操作数都是旧值，错误互相抵消了。
        claim:
          value: t1
          isNot: { machine: forwarding }
          program:
            mips: |
              addi $t0, $zero, 4
              sub  $t1, $t0, $t0
            riscv: |
              addi t0, zero, 4
              sub  t1, t0, t0
      - text:
          mips: '`addi $t0, $zero, 4` ; `slt $t1, $zero, $t0`'
          riscv: '`addi t0, zero, 4` ; `slt t1, zero, t0`'
        correct: true
        feedback:
          en: >-
            0 is less than the new value, and not less than the old.
          zh-cn: >-
            0 小于新值，却不小于旧值。
        claim:
          value: t1
          isNot: { machine: forwarding }
          program:
            mips: |
              addi $t0, $zero, 4
              slt  $t1, $zero, $t0
            riscv: |
              addi t0, zero, 4
              slt  t1, zero, t0

  - id: testing-which-machine
    kind: choice
    difficulty: 2
    prompt:
      en: >-
        Memory is all zeros. A log of this program has all the right writes, but it takes 13 cycles. Which design explains that?
      zh-cn: >-
        存储器的内容全为 0。这个程序的一份日志里写操作全都正确，但用了 13 个周期。哪一种设计能解释这一点？
    program:
      mips: |
        main: addi $t0, $zero, 4
              lw   $t1, 0($t0)
              add  $t2, $t1, $t0
              bne  $t2, $zero, done
              addi $t3, $zero, 1
              addi $t4, $zero, 1
        done: sw   $t2, 4($t0)
      riscv: |
        main: addi t0, zero, 4
              lw   t1, 0(t0)
              add  t2, t1, t0
              bne  t2, zero, done
              addi t3, zero, 1
              addi t4, zero, 1
        done: sw   t2, 4(t0)
    options:
      - text:
          en: >-
            Full forwarding, and branches resolve in EX
          zh-cn: >-
            完全前递，分支在 EX 级确定
        correct: false
        claim: { measure: cycles, machine: forwarding, is: 13 }
      - text:
          en: >-
            Full forwarding, and branches resolve in MEM
          zh-cn: >-
            完全前递，分支在 MEM 级确定
        correct: true
        claim: { measure: cycles, machine: late-branch, is: 13 }
      - text:
          en: >-
            Full forwarding, and branches resolve in ID
          zh-cn: >-
            完全前递，分支在 ID 级确定
        correct: false
        claim: { measure: cycles, machine: early-branch, is: 13 }
      - text:
          en: >-
            No forwarding, and branches resolve in EX
          zh-cn: >-
            没有前递，分支在 EX 级确定
        correct: false
        claim: { measure: cycles, machine: bubble, is: 13 }

  - id: testing-what-it-covers
    kind: dependences
    difficulty: 2
    prompt:
      en: >-
        A test checks only the dependences that it contains. Mark those of this one, and say which are hazards, and so put a bypass or the stall to the test.
      zh-cn: >-
        测试只能检查它所包含的相关。请标出这个测试中的相关，并指出哪些是冒险，也就是哪些真正考验了前递或停顿。
    program:
      mips: |
        addi $t0, $zero, 8
        lw   $t1, 0($t0)
        add  $t2, $t1, $t0
        sw   $t2, 4($t0)
      riscv: |
        addi t0, zero, 8
        lw   t1, 0(t0)
        add  t2, t1, t0
        sw   t2, 4(t0)
    answer: [RAW 1 2 hazard, RAW 1 3 hazard, RAW 2 3 hazard, RAW 1 4, RAW 3 4 hazard]

  - id: testing-draw-reference
    kind: diagram
    difficulty: 2
    prompt:
      en: >-
        Your CPU has no forwarding yet, and stalls instead. Draw the reference that its log should follow.
      zh-cn: >-
        你的 CPU 还没有前递，只能靠停顿解决冒险。请画出它的日志应当符合的参考时空图。
    machine: bubble
    program:
      mips: |
        addi $t0, $zero, 8
        addi $t1, $zero, 3
        sw   $t1, 0($t0)
        lw   $t2, 0($t0)
      riscv: |
        addi t0, zero, 8
        addi t1, zero, 3
        sw   t1, 0(t0)
        lw   t2, 0(t0)

  - id: testing-bring-up
    kind: nops
    difficulty: 3
    prompt:
      en: >-
        Your pipeline has its five stages but no hazard logic at all, and its register file reads before it writes. Insert the fewest nops that let you test it with this program.
      zh-cn: >-
        你的流水线已经有了五级，但还没有任何冒险处理，寄存器堆也是先读后写。请插入最少的 `nop`，使这个程序可以用来测试它。
    machine: { preset: ideal, registerFile: read-first }
    program:
      mips: |
        addi $t0, $zero, 8
        addi $t1, $zero, 3
        add  $t2, $t0, $t1
        addi $t3, $zero, 1
        sw   $t2, 0($t0)
      riscv: |
        addi t0, zero, 8
        addi t1, zero, 3
        add  t2, t0, t1
        addi t3, zero, 1
        sw   t2, 0(t0)
    answer: 5

  - id: testing-verdict
    kind: program
    difficulty: 3
    prompt:
      en:
        mips: 'Write the end of a self-checking test. A result is in `$a0` and its expected value in `$a1`. Leave 1 in `$s1` if they are equal, and 2 if not, within 8 cycles in both cases.'
        riscv: 'Write the end of a self-checking test. A result is in `a0` and its expected value in `a1`. Leave 1 in `s1` if they are equal, and 2 if not, within 8 cycles in both cases.'
      zh-cn:
        mips: '请写出一个自检测试的结尾。结果在 `$a0` 中，期望值在 `$a1` 中。两者相等时在 `$s1` 中留下 1，否则留下 2，两种情况都不得超过 8 个周期。'
        riscv: '请写出一个自检测试的结尾。结果在 `a0` 中，期望值在 `a1` 中。两者相等时在 `s1` 中留下 1，否则留下 2，两种情况都不得超过 8 个周期。'
    starter:
      mips: |
        addi $s1, $zero, 1
      riscv: |
        addi s1, zero, 1
    solution:
      mips: |
        main: addi $s1, $zero, 1
              beq  $a0, $a1, done
              addi $s1, $zero, 2
        done:
      riscv: |
        main: addi s1, zero, 1
              beq  a0, a1, done
              addi s1, zero, 2
        done:
    budget: 8
    tests:
      - { registers: { a0: 7, a1: 7 }, expect: { registers: { s1: 1 } } }
      - { registers: { a0: 7, a1: 3 }, expect: { registers: { s1: 2 } } }
      - { registers: { a0: 0, a1: -1 }, expect: { registers: { s1: 2 } }, hidden: true }
      - { registers: { a0: -4, a1: -4 }, expect: { registers: { s1: 1 } }, hidden: true }

  - id: testing-hide-the-bug
    kind: program
    difficulty: 3
    prompt:
      en:
        mips: 'This CPU lacks the EX/MEM bypass and does not stall. Show how easily that escapes notice: make it leave 4 × `$a0` in `$s0` and 4 × `$a1` in `$s1`, correctly, in 8 cycles, with no shift and no multiplication.'
        riscv: 'This CPU lacks the EX/MEM bypass and does not stall. Show how easily that escapes notice: make it leave 4 × `a0` in `s0` and 4 × `a1` in `s1`, correctly, in 8 cycles, with no shift and no multiplication.'
      zh-cn:
        mips: '这个 CPU 缺少 EX/MEM 的前递通路，也不会停顿。这样的错误很容易漏掉，请用程序来验证：不用移位和乘法，让这个 CPU 在 8 个周期内正确地算出 `$s0` = 4 × `$a0`、`$s1` = 4 × `$a1`。'
        riscv: '这个 CPU 缺少 EX/MEM 的前递通路，也不会停顿。这样的错误很容易漏掉，请用程序来验证：不用移位和乘法，让这个 CPU 在 8 个周期内正确地算出 `s0` = 4 × `a0`、`s1` = 4 × `a1`。'
    machine: { forwarding: mem-wb, interlock: false }
    forbid: { mips: [sll, sllv, mul, mult], riscv: [sll, slli, mul] }
    starter:
      mips: |
        add $t0, $a0, $a0
        add $s0, $t0, $t0
        add $t1, $a1, $a1
        add $s1, $t1, $t1
      riscv: |
        add t0, a0, a0
        add s0, t0, t0
        add t1, a1, a1
        add s1, t1, t1
    solution:
      mips: |
        add $t0, $a0, $a0
        add $t1, $a1, $a1
        add $s0, $t0, $t0
        add $s1, $t1, $t1
      riscv: |
        add t0, a0, a0
        add t1, a1, a1
        add s0, t0, t0
        add s1, t1, t1
    budget: 8
    tests:
      - { registers: { a0: 2, a1: 5 }, expect: { registers: { s0: 8, s1: 20 } } }
      - { registers: { a0: -3, a1: 11 }, expect: { registers: { s0: -12, s1: 44 } }, hidden: true }
    explanation:
      en: >-
        Interleaved, every dependence has distance 2, and the missing bypass is never needed. A well-scheduled program is a poor test of a pipeline.
      zh-cn: >-
        交错排列之后，每个相关的距离都是 2，缺少的那条通路根本用不上。调度得好的程序，恰恰不是测试流水线的好程序。
