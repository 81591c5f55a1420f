format: 1
title:
  en: '3. Hazards'
  zh-cn: '3. 冒险'
description:
  en: 'Dependences, wrong results, nops and stalls, on machines with no forwarding.'
  zh-cn: '没有前递的机器上的相关、错误结果、nop 与停顿。'
machine: bubble
topic: hazards
variants: 4

questions:
  - id: find-them
    title: { en: Find the dependences, zh-cn: 找出相关 }
    points: 2
    generate: { topic: hazards, kind: dependences, difficulty: 2 }

  - id: stale
    kind: value
    title: { en: With no interlock, zh-cn: 没有互锁时 }
    machine: ideal
    of: [t1, t2, t3]
    registers: { t0: <<old>> }
    parameters: { old: [3, 11, 6, 20] }
    program:
      mips: |
        addi $t0, $zero, 50
        addi $t1, $t0, 1
        addi $t2, $t0, 2
        addi $t3, $t0, 3
      riscv: |
        addi t0, zero, 50
        addi t1, t0, 1
        addi t2, t0, 2
        addi t3, t0, 3

  - id: pad
    title: { en: Padding with nops, zh-cn: 用 nop 填充 }
    generate: { topic: hazards, kind: nops, difficulty: 1 }

  - id: distance
    kind: count
    title: { en: Distance and stalls, zh-cn: 距离与停顿 }
    measure: stalls
    machine: { preset: bubble, registerFile: <<file>> }
    parameters: { file: [write-first, read-first], source: [t0, t1] }
    program:
      mips: |
        sub $t0, $s0, $s1
        or  $t1, $s2, $s3
        and $t2, $<<source>>, $s4
      riscv: |
        sub t0, s0, s1
        or  t1, s2, s3
        and t2, <<source>>, s4

  - id: bubbles
    title: { en: Drawing bubbles, zh-cn: 画出气泡 }
    points: 2
    generate: { topic: hazards, kind: diagram, difficulty: 1 }

  - id: one-memory
    kind: count
    title: { en: One memory, zh-cn: 只有一个存储器 }
    measure: cycles
    machine: { preset: bubble, memory: unified }
    parameters:
      second:
        - { mips: 'lw   $t1, 4($s0)', riscv: 'lw   t1, 4(s0)' }
        - { mips: 'addi $t1, $s1, 4', riscv: 'addi t1, s1, 4' }
    program:
      mips: |
        lw   $t0, 0($s0)
        <<second>>
        or   $t2, $s1, $s2
        and  $t3, $s1, $s2
        xor  $t4, $s1, $s2
      riscv: |
        lw   t0, 0(s0)
        <<second>>
        or   t2, s1, s2
        and  t3, s1, s2
        xor  t4, s1, s2
