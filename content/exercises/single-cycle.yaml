format: 1
title: { en: The single-cycle datapath, zh-cn: 单周期数据通路 }
topic: single-cycle
machine: single-cycle
questions:
  - id: single-cycle-encode
    kind: value
    difficulty: 1
    of: Instruction
    cycle: 1
    prompt:
      mips:
        en: Encode this instruction, and give the word in hexadecimal, starting with `0x`. Registers `$t0`, `$s1` and `$s2` are numbers 8, 17 and 18.
        zh-cn: 写出这条指令的机器码，用以 `0x` 开头的十六进制表示。寄存器 `$t0`、`$s1`、`$s2` 的编号分别是 8、17、18。
      riscv:
        en: Encode this instruction, and give the word in hexadecimal, starting with `0x`. Registers `t0`, `s1` and `s2` are numbers 5, 9 and 18.
        zh-cn: 写出这条指令的机器码，用以 `0x` 开头的十六进制表示。寄存器 `t0`、`s1`、`s2` 的编号分别是 5、9、18。
    program: { mips: 'subu $t0, $s1, $s2', riscv: 'sub t0, s1, s2' }
    hints:
      - en: The destination is written first in assembly, but it is the last of the three registers in the word.
        zh-cn: 目的寄存器在汇编里写在最前面，在指令字里却排在三个寄存器的最后。
    explanation:
      mips: '`000000 10001 10010 01000 00000 100011`'
      riscv: '`0100000 10010 01001 000 00101 0110011`'
    answer: { mips: 0x02324023, riscv: 0x412482b3 }

  - id: single-cycle-load-wires
    kind: signals
    difficulty: 1
    cycle: 1
    signals: [ALUInputA, ALUInputB, ALUResult, WriteData]
    prompt:
      en: Give the ALU's two inputs, its result, and the data that is written to the register file.
      zh-cn: 写出 ALU 的两个输入、ALU 的结果，以及写入寄存器堆的数据。
    registers: { s0: 208 }
    memory: { 200: [11, 22, 33] }
    program:
      mips: |
        lw $t0, -8($s0)
      riscv: |
        lw t0, -8(s0)
    answer: { ALUInputA: 208, ALUInputB: -8, ALUResult: 200, WriteData: 11 }

  - id: single-cycle-branch-offset
    kind: signals
    difficulty: 2
    cycle: 1
    signals: [Imm, PCSrc, NextPC]
    prompt:
      mips:
        en: The branch is at address `0x00400000`. Give its immediate, before the shift by 2, then PCSrc and the next PC.
        zh-cn: 分支指令的地址是 `0x00400000`。写出它的立即数（左移 2 位之前）、PCSrc 和下一个 PC。
      riscv:
        en: The branch is at address `0x00400000`. Give its offset in bytes, as the immediate generator delivers it, then PCSrc and the next PC.
        zh-cn: 分支指令的地址是 `0x00400000`。写出立即数生成器给出的字节偏移量、PCSrc 和下一个 PC。
    registers: { s1: 6, s2: 6 }
    program:
      mips: |
        top:  beq  $s1, $s2, done
              addi $t0, $zero, 1
              addi $t1, $zero, 2
              addi $t2, $zero, 3
              addi $t3, $zero, 4
        done: add  $t4, $s1, $s2
      riscv: |
        top:  beq  s1, s2, done
              addi t0, zero, 1
              addi t1, zero, 2
              addi t2, zero, 3
              addi t3, zero, 4
        done: add  t4, s1, s2
    answer: { Imm: { mips: 4, riscv: 20 }, PCSrc: 1, NextPC: 0x00400014 }

  - id: single-cycle-store-control
    kind: signals
    difficulty: 1
    cycle: 1
    signals: [ALUSrc, ALUOp, MemRead, MemWrite, MemtoReg, RegWrite, Branch]
    prompt:
      en: Without looking back at the table, set the control lines for this store. Write X where the value does not matter.
      zh-cn: 不要回头看表，写出这条存数指令的各个控制信号。取值无关紧要的写 X。
    registers: { s0: 0x100, t0: 7 }
    program:
      mips: |
        sw $t0, 4($s0)
      riscv: |
        sw t0, 4(s0)
    answer: { ALUSrc: 1, ALUOp: 00, MemRead: 0, MemWrite: 1, MemtoReg: X, RegWrite: 0, Branch: 0 }

  - id: single-cycle-alu-control
    kind: signals
    difficulty: 2
    cycle: 1
    signals: [ALUSrc, ALUOp, ALUControl, ALUResult]
    prompt:
      en: Follow this instruction through both levels of control, and give the ALU's result.
      zh-cn: 让这条指令依次经过两级控制，写出各控制信号和 ALU 的结果。
    registers: { s1: -4 }
    program:
      mips: |
        slti $t0, $s1, 3
      riscv: |
        slti t0, s1, 3
    answer: { ALUSrc: 1, ALUOp: 10, ALUControl: '0111', ALUResult: 1 }

  - id: single-cycle-critical-path
    kind: performance
    difficulty: 1
    find: period
    prompt:
      en: Instruction memory takes 220 ps, a register read 110 ps, the ALU 170 ps, data memory 260 ps and a register write 60 ps. Nothing else takes any time. What is the shortest clock period of the single-cycle machine?
      zh-cn: 指令存储器延迟 220 ps，读寄存器 110 ps，ALU 170 ps，数据存储器 260 ps，写寄存器 60 ps，其余延迟不计。单周期机器的时钟周期最短是多少？
    design: { paths: [[220, 110, 170, 60], [220, 110, 170, 260, 60], [220, 110, 170, 260], [220, 110, 170]] }
    hints: &longest
      - en: Add up the delays along the path of each class of instruction. The clock must suit the longest.
        zh-cn: 对每一类指令，把它沿途的延迟加起来。时钟必须迁就其中最长的一条。
    answer: 820

  - id: single-cycle-stuck-line
    kind: choice
    multiple: true
    difficulty: 2
    prompt:
      en: A broken wire leaves ALUSrc stuck at 0. Which of these instructions now get a wrong operand at the ALU?
      zh-cn: 一根导线断了，ALUSrc 恒为 0。下列哪些指令送进 ALU 的操作数会出错？
    registers: { s0: 0x100, s1: 8 }
    program:
      mips: |
        top:  lw   $t0, 4($s0)
              sub  $t1, $s0, $s1
              addi $t2, $s1, 1
              sw   $s1, 12($s0)
              beq  $s0, $s1, top
      riscv: |
        top:  lw   t0, 4(s0)
              sub  t1, s0, s1
              addi t2, s1, 1
              sw   s1, 12(s0)
              beq  s0, s1, top
    options:
      - { text: '`lw`', claim: { value: ALUSrc, cycle: 1, is: 1 }, correct: true }
      - { text: '`sub`', claim: { value: ALUSrc, cycle: 2, is: 1 }, correct: false }
      - { text: '`addi`', claim: { value: ALUSrc, cycle: 3, is: 1 }, correct: true }
      - { text: '`sw`', claim: { value: ALUSrc, cycle: 4, is: 1 }, correct: true }
      - text: '`beq`'
        claim: { value: ALUSrc, cycle: 5, is: 1 }
        correct: false
        feedback:
          en: A branch has an immediate, but it goes to the target adder. The ALU compares two registers.
          zh-cn: 分支指令确实有立即数，但它送往目标地址加法器；ALU 比较的是两个寄存器。

  - id: single-cycle-link
    kind: signals
    difficulty: 2
    cycle: 2
    signals: [RegWrite, WriteData, NextPC]
    prompt:
      en: The program starts at `0x00400000`. In the cycle of `jal`, is a register written, with what, and what is the next PC?
      zh-cn: 程序从 `0x00400000` 开始。在执行 `jal` 的那个周期，是否写寄存器？写入什么？下一个 PC 是多少？
    program:
      mips: |
        main: addi $a0, $zero, 3
              jal  next
              j    done
        next: addi $a0, $a0, 1
              jr   $ra
        done: add  $s0, $a0, $a0
      riscv: |
        main: addi a0, zero, 3
              jal  next
              j    done
        next: addi a0, a0, 1
              jr   ra
        done: add  s0, a0, a0
    answer: { RegWrite: 1, WriteData: 0x00400008, NextPC: 0x0040000c }

  - id: single-cycle-loop
    kind: count
    difficulty: 1
    measure: cycles
    prompt:
      en: How many cycles does this loop take on the single-cycle machine?
      zh-cn: 这个循环在单周期机器上需要多少个周期？
    registers: { s0: 0x100, s1: 0x10c }
    program: &loop
      mips: |
        loop: lw   $t0, 0($s0)
              add  $t0, $t0, $t0
              sw   $t0, 0($s0)
              addi $s0, $s0, 4
              bne  $s0, $s1, loop
      riscv: |
        loop: lw   t0, 0(s0)
              add  t0, t0, t0
              sw   t0, 0(s0)
              addi s0, s0, 4
              bne  s0, s1, loop
    answer: 15

  - id: single-cycle-multi-loop
    kind: count
    difficulty: 2
    machine: multi-cycle
    measure: cycles
    prompt:
      en: How many cycles does the same loop take on the multi-cycle machine?
      zh-cn: 同一个循环在多周期机器上需要多少个周期？
    registers: { s0: 0x100, s1: 0x10c }
    program: *loop
    answer: 60

  - id: single-cycle-no-offset
    kind: performance
    difficulty: 3
    find: speedup
    prompt:
      en: Take this chapter's delays (250, 150, 200, 300 and 100 ps). A designer drops the offset from loads and stores, so that the address comes straight from a register and no instruction uses both the ALU and data memory. Programs then need 15% more instructions, to form addresses. How many times as fast as the original is the new single-cycle machine?
      zh-cn: 沿用本章的延迟（250、150、200、300、100 ps）。一位设计者去掉了访存指令的偏移量，让地址直接取自寄存器，于是没有哪条指令既用 ALU 又用数据存储器；但为了计算地址，程序的指令数要增加 15%。新的单周期机器的速度是原来的多少倍？
    design: { paths: [[250, 150, 200, 100], [250, 150, 300, 100]], instructions: 115 }
    against: { paths: [[250, 150, 200, 300, 100]], instructions: 100 }
    hints: *longest
    answer: 1.087

  - id: single-cycle-balanced-steps
    kind: performance
    difficulty: 3
    find: speedup
    prompt:
      en: Suppose that each of the five steps takes exactly 200 ps, and that registers between them are free. A program has 10% loads, 10% stores, 50% ALU instructions and 30% branches. How many times as fast as the single-cycle machine is the multi-cycle one?
      zh-cn: 假设五个步骤都恰好用 200 ps，步骤之间的寄存器不占时间。某程序中取数指令占 10%，存数指令占 10%，ALU 指令占 50%，分支指令占 30%。多周期机器的速度是单周期机器的多少倍？
    design:
      stages: [200, 200, 200, 200, 200]
      mix:
        - { share: 0.1, cycles: 5 }
        - { share: 0.1, cycles: 4 }
        - { share: 0.5, cycles: 4 }
        - { share: 0.3, cycles: 3 }
    against: { stages: [200, 200, 200, 200, 200], pipelined: false }
    answer: 1.316

  - id: single-cycle-times-fifteen
    kind: program
    difficulty: 3
    prompt:
      mips:
        en: This datapath has no multiplier and no shifter. Leave 15 times `$a0` in `$a1`, in at most five cycles.
        zh-cn: 这条数据通路既没有乘法器，也没有移位器。请在五个周期之内，把 `$a0` 的 15 倍放入 `$a1`。
      riscv:
        en: This datapath has no multiplier and no shifter. Leave 15 times `a0` in `a1`, in at most five cycles.
        zh-cn: 这条数据通路既没有乘法器，也没有移位器。请在五个周期之内，把 `a0` 的 15 倍放入 `a1`。
    forbid: { mips: [mul, mult, multu, madd, maddu, sll, sllv], riscv: [mul, sll, slli] }
    starter:
      mips: |
        add $a1, $a0, $a0
      riscv: |
        add a1, a0, a0
    solution:
      mips: |
        add $a1, $a0, $a0
        add $a1, $a1, $a1
        add $a1, $a1, $a1
        add $a1, $a1, $a1
        sub $a1, $a1, $a0
      riscv: |
        add a1, a0, a0
        add a1, a1, a1
        add a1, a1, a1
        add a1, a1, a1
        sub a1, a1, a0
    budget: 5
    hints:
      - en: Adding a register to itself doubles it, and 15 is 16 − 1.
        zh-cn: 寄存器与自身相加就是加倍，而 15 = 16 − 1。
    tests:
      - { registers: { a0: 2 }, expect: { registers: { a1: 30 } } }
      - { registers: { a0: -7 }, expect: { registers: { a1: -105 } } }
      - { registers: { a0: 1001 }, expect: { registers: { a1: 15015 } }, hidden: true }
