format: 1
title:
  en: '2. The pipelined datapath'
  zh-cn: '2. 流水线数据通路'
description:
  en: 'What overlap gains, and what each pipeline register carries.'
  zh-cn: '重叠执行带来了什么，各个流水线寄存器又保存着什么。'
topic: pipelining
variants: 4

questions:
  - id: fill
    kind: performance
    title: { en: Filling the pipeline, zh-cn: 填满流水线 }
    find: cycles
    tolerance: 0
    parameters: { n: [37, 120, 64, 15] }
    design: { stages: [100, 100, 100, 100, 100], instructions: <<n>>, fill: true }
    prompt:
      en: 'A five-stage pipeline runs <<n>> instructions and never stalls. How many cycles pass from the first fetch to the last write-back?'
      zh-cn: '一条五级流水线执行 <<n>> 条指令，其间没有停顿。从第一次取指到最后一次写回，共经过多少个周期？'

  - id: overlap
    kind: diagram
    title: { en: Three in flight, zh-cn: 三条指令同时执行 }
    program:
      mips: |
        lw   $t0, 4($s0)
        sub  $t1, $s1, $s2
        sw   $s3, 8($s0)
      riscv: |
        lw   t0, 4(s0)
        sub  t1, s1, s2
        sw   s3, 8(s0)

  - id: destination
    kind: value
    title: { en: The destination travels, zh-cn: 目的寄存器号随指令前进 }
    cycle: <<cycle>>
    of: [ID/EX.Rd, MEM/WB.Rd]
    parameters: { cycle: [5, 6, 7] }
    program:
      mips: |
        addi $t0, $s0, 1
        addi $t1, $s0, 2
        addi $t2, $s0, 3
        addi $a0, $s0, 4
        addi $a1, $s0, 5
      riscv: |
        addi t0, s0, 1
        addi t1, s0, 2
        addi t2, s0, 3
        addi a0, s0, 4
        addi a1, s0, 5

  - id: control-by-stage
    title: { en: Control by stage, zh-cn: 逐级传递的控制信号 }
    points: 2
    generate: { topic: pipelining, kind: signals, difficulty: 2 }

  - id: latency
    kind: performance
    title: { en: One instruction’s latency, zh-cn: 单条指令的延迟 }
    find: latency
    parameters: { slowest: [240, 310, 275, 350] }
    design: { stages: [200, 130, 170, <<slowest>>, 110], latch: 15 }
    prompt:
      en: 'The five stages take 200, 130, 170, <<slowest>> and 110 ps, and a pipeline register adds 15 ps to each. How long does one instruction take to pass through, in ps?'
      zh-cn: '五个阶段分别需要 200、130、170、<<slowest>> 和 110 ps，流水线寄存器给每级再增加 15 ps。一条指令通过流水线需要多少 ps？'

  - id: what-overlap-gains
    kind: choice
    title: { en: What overlap gains, zh-cn: 重叠的收益 }
    multiple: true
    shuffle: true
    prompt:
      en: 'Which are true of this program?'
      zh-cn: '关于这段程序，哪些说法正确？'
    program:
      mips: |
        and $t0, $s0, $s1
        or  $t1, $s0, $s1
        xor $t2, $s0, $s1
        sub $t3, $s0, $s1
      riscv: |
        and t0, s0, s1
        or  t1, s0, s1
        xor t2, s0, s1
        sub t3, s0, s1
    options:
      - text:
          en: 'It takes fewer cycles than on the single-cycle machine.'
          zh-cn: '所需周期数比单周期机器少。'
        claim: { measure: cycles, lessThan: { machine: single-cycle } }
      - text:
          en: 'It takes fewer cycles than on the multi-cycle machine.'
          zh-cn: '所需周期数比多周期机器少。'
        claim: { measure: cycles, lessThan: { machine: multi-cycle } }
      - text:
          en: 'Its CPI, with the filling of the pipeline, is 2.'
          zh-cn: '算上填充流水线的时间，CPI 为 2。'
        claim: { measure: cpi, is: 2 }
      - text:
          en: 'Its CPI is below 1.'
          zh-cn: 'CPI 小于 1。'
        claim: { measure: cpi, lessThan: 1 }
