format: 1
title: { en: The pipelined datapath, zh-cn: 流水线数据通路 }
topic: pipelining
questions:
  - id: pipelining-two-stage
    kind: count
    difficulty: 1
    machine: two-stage
    measure: cycles
    prompt:
      en: How many cycles do these six instructions take on the two-stage machine?
      zh-cn: 这六条指令在两级流水线上需要多少个周期？
    registers: &registers { s0: 200, s1: 9, s2: 4, s3: 70 }
    memory: &memory { 200: [15, 25, 35] }
    program: &six
      mips: |
        add  $t0, $s1, $s2
        lw   $t1, 4($s0)
        sw   $s3, 8($s0)
        sub  $t2, $s1, $s2
        addi $t3, $s3, -1
        or   $t4, $s1, $s2
      riscv: |
        add  t0, s1, s2
        lw   t1, 4(s0)
        sw   s3, 8(s0)
        sub  t2, s1, s2
        addi t3, s3, -1
        or   t4, s1, s2
    answer: 7

  - id: pipelining-draw
    kind: diagram
    difficulty: 1
    prompt:
      en: Complete the timing diagram on the five-stage machine.
      zh-cn: 补全这段程序在五级流水线上的时空图。
    registers: { s0: 200 }
    program:
      mips: |
        lw  $t0, 0($s0)
        add $t1, $s1, $s2
        sw  $s1, 4($s0)
      riscv: |
        lw  t0, 0(s0)
        add t1, s1, s2
        sw  s1, 4(s0)
    explanation:
      en: Every instruction passes through all five stages, although `add` does nothing in MEM and `sw` nothing in WB.
      zh-cn: 每条指令都要走完五级，尽管 `add` 在 MEM 级、`sw` 在 WB 级无事可做。
    answer: [IF ID EX MEM WB, IF ID EX MEM WB, IF ID EX MEM WB]

  - id: pipelining-cpi
    kind: count
    difficulty: 1
    measure: cpi
    prompt:
      en: What is the CPI of these six instructions on the five-stage machine, counting the cycles that fill the pipeline?
      zh-cn: 把填充流水线的周期也算在内，这六条指令在五级流水线上的 CPI 是多少？
    registers: *registers
    program: *six
    answer: 10/6

  - id: pipelining-slice
    kind: choice
    multiple: true
    difficulty: 1
    prompt:
      en: Take the slice at cycle 5. Which of these are true during that cycle?
      zh-cn: 在第 5 个周期切一刀。下列哪些说法在该周期成立？
    registers: *registers
    memory: *memory
    program: *six
    options:
      - text: { en: The register file is being written., zh-cn: 正在写寄存器堆。 }
        claim: { value: RegWrite, cycle: 5, is: 1 }
        correct: true
      - text: { en: Data memory is being read., zh-cn: 正在读数据存储器。 }
        claim: { value: MemRead, cycle: 5, is: 1 }
        correct: true
      - text: { en: Data memory is being written., zh-cn: 正在写数据存储器。 }
        claim: { value: MemWrite, cycle: 5, is: 1 }
        correct: false
        feedback:
          en: The store is the third instruction, so it is in EX in cycle 5, and in MEM in cycle 6.
          zh-cn: 存数指令是第三条，第 5 周期在 EX 级，第 6 周期才到 MEM 级。
      - text: { en: The ALU is subtracting., zh-cn: ALU 正在做减法。 }
        claim: { value: ALUControl, cycle: 5, is: '0110' }
        correct: false
        feedback:
          en: '`sub` is only in ID. The ALU is adding up the address of the store.'
          zh-cn: '`sub` 还在 ID 级。此时 ALU 正在用加法计算存数指令的地址。'

  - id: pipelining-latches
    kind: signals
    difficulty: 2
    cycle: 5
    signals: [ID/EX.A, ID/EX.B, ID/EX.Imm, EX/MEM.ALUResult, MEM/WB.ALUResult]
    prompt:
      en: What do these fields of the pipeline registers hold during cycle 5? A and B are the values that were read from the first and the second source register.
      zh-cn: 第 5 个周期内，流水线寄存器的这些字段各是多少？A 和 B 分别是从第一、第二个源寄存器读出的值。
    registers: *registers
    memory: *memory
    program: *six
    hints:
      - en: First work out which instruction is in EX, in MEM and in WB. Each is fed by the register on its left.
        zh-cn: 先确定 EX、MEM、WB 级各是哪条指令。每一级的输入都来自它左边的流水线寄存器。
    answer: { ID/EX.A: 200, ID/EX.B: 70, ID/EX.Imm: 8, EX/MEM.ALUResult: 204, MEM/WB.ALUResult: 13 }

  - id: pipelining-destinations
    kind: signals
    difficulty: 2
    cycle: 8
    signals: [ID/EX.Rd, EX/MEM.Rd, MEM/WB.Rd]
    prompt:
      en: Name the destination register that each pipeline register carries during cycle 8.
      zh-cn: 第 8 个周期内，各流水线寄存器携带的目的寄存器分别是哪一个？
    registers: *registers
    memory: *memory
    program: *six
    answer: { ID/EX.Rd: t4, EX/MEM.Rd: t3, MEM/WB.Rd: t2 }

  - id: pipelining-control
    kind: signals
    difficulty: 2
    cycle: 6
    signals: [ALUSrc, ALUOp, MemRead, MemWrite, MemtoReg, RegWrite]
    prompt:
      en: Give each control line in cycle 6, as the stage that uses it sees it.
      zh-cn: 写出第 6 个周期各控制信号的值，以使用该信号的那一级所见为准。
    registers: *registers
    memory: *memory
    program: *six
    hints:
      - en: The six lines belong to three different instructions.
        zh-cn: 这六个信号分属三条不同的指令。
    answer: { ALUSrc: 0, ALUOp: 10, MemRead: 0, MemWrite: 1, MemtoReg: 1, RegWrite: 1 }

  - id: pipelining-latency
    kind: performance
    difficulty: 1
    find: latency
    prompt:
      en: Five stages take 220, 110, 170, 260 and 60 ps, and a pipeline register adds 15 ps to each. How long does one instruction take from the start of IF to the end of WB?
      zh-cn: 五级的延迟分别为 220、110、170、260、60 ps，流水线寄存器给每一级再加 15 ps。一条指令从进入 IF 到离开 WB 需要多长时间？
    design: { stages: [220, 110, 170, 260, 60], latch: 15 }
    answer: 1375

  - id: pipelining-throughput
    kind: performance
    difficulty: 2
    find: throughput
    prompt:
      en: Five stages take 180, 120, 230, 200 and 90 ps, and a pipeline register adds 20 ps. Once the pipeline is full, how many million instructions does it finish each second?
      zh-cn: 五级的延迟分别为 180、120、230、200、90 ps，流水线寄存器再加 20 ps。流水线充满之后，每秒能完成多少百万条指令？
    design: { stages: [180, 120, 230, 200, 90], latch: 20 }
    answer: 4000

  - id: pipelining-deep-fill
    kind: performance
    difficulty: 2
    find: cycles
    tolerance: 0
    prompt:
      en: How many cycles do 50 independent instructions take on a pipeline of eight stages?
      zh-cn: 50 条互不相关的指令在八级流水线上需要多少个周期？
    design: { instructions: 50, depth: 8, fill: true }
    hints:
      - en: In which cycle does the first instruction finish? How many come after it?
        zh-cn: 第一条指令在第几个周期完成？它后面还有多少条？
    answer: 57

  - id: pipelining-short-run
    kind: performance
    difficulty: 3
    find: speedup
    prompt:
      en: A single-cycle machine has a 900 ps clock, and a five-stage pipeline a 250 ps clock. How many times as fast is the pipeline on a program of just eight independent instructions?
      zh-cn: 单周期机器的时钟周期为 900 ps，五级流水线的为 250 ps。对于只有八条互不相关指令的程序，流水线的速度是单周期机器的多少倍？
    design: { period: 250, instructions: 8, fill: true }
    against: { period: 900, instructions: 8 }
    answer: 2.4

  - id: pipelining-wrong-destination
    kind: choice
    difficulty: 3
    prompt:
      en: A faulty design takes the number of the register to write from the instruction in ID, while the data and RegWrite correctly come from MEM/WB. Which register receives the word that `lw` loads?
      zh-cn: 某个有错的设计从 ID 级的指令中取得写寄存器号，而写入的数据和 RegWrite 仍正确地来自 MEM/WB。`lw` 取到的字会被写进哪个寄存器？
    registers: { s0: 200 }
    program:
      mips: |
        lw  $t0, 0($s0)
        add $t1, $s1, $s2
        sub $t2, $s1, $s2
        and $t3, $s1, $s2
        or  $t4, $s1, $s2
      riscv: |
        lw  t0, 0(s0)
        add t1, s1, s2
        sub t2, s1, s2
        and t3, s1, s2
        or  t4, s1, s2
    # The load is in WB in cycle 5, and what is in ID then is in ID/EX in cycle 6.
    options:
      - {
          text: { mips: '`$t0`', riscv: '`t0`' },
          claim: { value: ID/EX.Rd, cycle: 6, is: t0 },
          correct: false,
        }
      - {
          text: { mips: '`$t2`', riscv: '`t2`' },
          claim: { value: ID/EX.Rd, cycle: 6, is: t2 },
          correct: false,
        }
      - {
          text: { mips: '`$t3`', riscv: '`t3`' },
          claim: { value: ID/EX.Rd, cycle: 6, is: t3 },
          correct: true,
        }
      - {
          text: { mips: '`$t4`', riscv: '`t4`' },
          claim: { value: ID/EX.Rd, cycle: 6, is: t4 },
          correct: false,
        }
    explanation:
      en: The load is in WB in cycle 5. The instruction in ID is then the fourth, `and`, which enters ID/EX in cycle 6.
      zh-cn: 取数指令在第 5 周期到达 WB 级，此时 ID 级里是第四条指令 `and`，它在第 6 周期进入 ID/EX。

  - id: pipelining-too-soon
    kind: value
    difficulty: 3
    machine: ideal
    of: t1
    prompt:
      en: This pipeline has nothing but the hardware of this chapter. What does the second instruction leave in its destination?
      zh-cn: 这条流水线只有本章介绍的硬件。第二条指令写入目的寄存器的值是多少？
    registers: { t0: 3, s1: 40 }
    program:
      mips: |
        addi $t0, $s1, 2
        sub  $t1, $s1, $t0
      riscv: |
        addi t0, s1, 2
        sub  t1, s1, t0
    hints:
      - en: In which cycle does `sub` read its registers, and in which does `addi` write?
        zh-cn: '`sub` 在第几个周期读寄存器？`addi` 又在第几个周期写寄存器？'
    answer: 37
