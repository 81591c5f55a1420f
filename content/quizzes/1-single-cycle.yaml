format: 1
title:
  en: '1. The single-cycle datapath'
  zh-cn: '1. 单周期数据通路'
description:
  en: 'Control lines, values on the wires, and the clock of a machine that does one instruction at a time.'
  zh-cn: '控制信号、连线上的值，以及一次只执行一条指令的机器的时钟。'
machine: single-cycle
topic: single-cycle
variants: 4

questions:
  - id: control-lines
    kind: signals
    title: { en: Main control, zh-cn: 主控制器 }
    cycle: 1
    signals: [RegWrite, ALUSrc, MemRead, MemWrite, ALUOp]
    parameters:
      instruction:
        - { mips: 'lw $t2, 12($s0)', riscv: 'lw t2, 12(s0)' }
        - { mips: 'or $t2, $s0, $s1', riscv: 'or t2, s0, s1' }
        - { mips: 'sw $t2, 20($s0)', riscv: 'sw t2, 20(s0)' }
    program: { mips: <<instruction>>, riscv: <<instruction>> }

  - id: alu-control
    kind: signals
    title: { en: ALU control, zh-cn: ALU 控制 }
    cycle: 1
    signals: [ALUOp, ALUControl]
    parameters: { op: [sub, slt, and, or] }
    program:
      mips: |
        <<op>> $t3, $s4, $s5
      riscv: |
        <<op>> t3, s4, s5

  - id: address
    kind: value
    title: { en: A store’s address, zh-cn: 存数指令的地址 }
    cycle: 1
    of: [ALUInputB, ALUResult, ReadData2]
    parameters: { offset: [-12, 8, -4, 28] }
    registers: { s0: 400, t1: 77 }
    program:
      mips: |
        sw $t1, <<offset>>($s0)
      riscv: |
        sw t1, <<offset>>(s0)

  - id: next-pc
    kind: count
    title: { en: Following a branch, zh-cn: 跟随分支 }
    measure: cycles
    parameters: { n: [2, 3, 5, 6] }
    program:
      mips: |
        start: addi $t0, $zero, <<n>>
        again: add  $t1, $t1, $t0
               addi $t0, $t0, -1
               bne  $t0, $zero, again
               sw   $t1, 0($s0)
      riscv: |
        start: addi t0, zero, <<n>>
        again: add  t1, t1, t0
               addi t0, t0, -1
               bne  t0, zero, again
               sw   t1, 0(s0)

  - id: critical-path
    kind: performance
    title: { en: The critical path, zh-cn: 关键路径 }
    find: period
    parameters: { memory: [210, 260, 180, 320] }
    design:
      paths:
        - [<<memory>>, 90, 140, <<memory>>, 90]
        - [<<memory>>, 90, 140, <<memory>>]
        - [<<memory>>, 90, 140, 90]
    prompt:
      en: 'Either memory takes <<memory>> ps, a read or a write of the register file 90 ps, and the ALU 140 ps. All else is free. What is the shortest clock period, in ps, at which a single-cycle machine can run loads, stores and ALU instructions?'
      zh-cn: '两个存储器的延迟都是 <<memory>> ps，读或写寄存器堆需要 90 ps，ALU 需要 140 ps，其余延迟忽略不计。要执行取数、存数和 ALU 指令，单周期机器的时钟周期最短是多少 ps？'

  - id: multi-cycle
    title: { en: The multi-cycle alternative, zh-cn: 多周期方案 }
    points: 2
    generate: { topic: single-cycle, kind: count, difficulty: 2 }
