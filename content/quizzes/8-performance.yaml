format: 1
title:
  en: '8. Performance'
  zh-cn: '8. 性能'
description:
  en: 'Clock period, CPI, time and speed-up.'
  zh-cn: '时钟周期、CPI、执行时间与加速比。'
topic: performance
variants: 4

questions:
  - id: unbalanced
    kind: performance
    title: { en: Unbalanced stages, zh-cn: 不均衡的阶段 }
    find: speedup
    parameters: { alu: [280, 360, 450, 320] }
    design: { stages: [220, 120, <<alu>>, 240, 100], latch: 20 }
    against: { stages: [220, 120, <<alu>>, 240, 100], pipelined: false }
    prompt:
      en: 'A single-cycle machine is cut into stages of 220, 120, <<alu>>, 240 and 100 ps, and a pipeline register adds 20 ps to each. How many times as fast is it on a long program that never stalls?'
      zh-cn: '把一台单周期机器切分为 220、120、<<alu>>、240 和 100 ps 五个阶段，流水线寄存器给每级增加 20 ps。执行没有停顿的长程序时，加速比是多少？'

  - id: iron-law
    kind: performance
    title: { en: Time, zh-cn: 执行时间 }
    find: time
    unit: ms
    parameters: { cpi: [1.2, 1.45, 1.6, 1.85] }
    design: { period: 500, instructions: 8e7, cpi: <<cpi>> }
    prompt:
      en: 'A program executes 80 million instructions with a CPI of <<cpi>> on a 2 GHz clock. How long does it take, in ms?'
      zh-cn: '某程序执行 8000 万条指令，CPI 为 <<cpi>>，时钟频率为 2 GHz。它需要多少 ms？'

  - id: penalties
    title: { en: From penalties to time, zh-cn: 从代价到时间 }
    points: 2
    generate: { topic: performance, kind: performance, difficulty: 3 }

  - id: measured-cpi
    kind: count
    title: { en: A measured CPI, zh-cn: 实测的 CPI }
    measure: cpi
    points: 2
    parameters: { passes: [2, 4, 3, 9] }
    program:
      mips: |
        start: addi $t0, $zero, <<passes>>
        again: lw   $t1, 0($s0)
               add  $t2, $t2, $t1
               addi $t0, $t0, -1
               bne  $t0, $zero, again
      riscv: |
        start: addi t0, zero, <<passes>>
        again: lw   t1, 0(s0)
               add  t2, t2, t1
               addi t0, t0, -1
               bne  t0, zero, again

  - id: worth-it
    kind: count
    title: { en: What forwarding is worth, zh-cn: 前递值多少 }
    measure: speedup
    against: { machine: bubble }
    parameters: { last: [t2, t1, s3] }
    program:
      mips: |
        lw  $t0, 0($s0)
        sub $t1, $t0, $s1
        or  $t2, $t1, $s2
        sw  $<<last>>, 4($s0)
      riscv: |
        lw  t0, 0(s0)
        sub t1, t0, s1
        or  t2, t1, s2
        sw  <<last>>, 4(s0)

  - id: deeper
    kind: performance
    title: { en: A deeper pipeline, zh-cn: 更深的流水线 }
    find: frequency
    parameters: { depth: [8, 12, 10, 20] }
    design: { stages: [1800], latch: 30, depth: <<depth>> }
    prompt:
      en: '1,800 ps of logic is cut into <<depth>> equal stages, and a pipeline register adds 30 ps to each. What is the clock frequency, in GHz?'
      zh-cn: '把 1800 ps 的逻辑均分为 <<depth>> 级，流水线寄存器给每级增加 30 ps。时钟频率是多少 GHz？'
