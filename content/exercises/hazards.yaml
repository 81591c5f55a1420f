format: 1
title:
  en: 'Hazards'
  zh-cn: '冒险'
topic: hazards
machine: bubble
questions:
  - id: hazards-one-port
    kind: count
    measure: cycles
    difficulty: 1
    machine: { preset: bubble, memory: unified }
    prompt:
      en: 'Instructions and data share a memory with one port. How many cycles does this program take?'
      zh-cn: '指令和数据共用一个单端口存储器。这段程序需要多少个周期？'
    program:
      mips: |
        lw   $t0, 0($s0)
        sw   $s1, 4($s0)
        addi $t1, $s1, 1
        addi $t2, $s1, 2
        addi $t3, $s1, 3
      riscv: |
        lw   t0, 0(s0)
        sw   s1, 4(s0)
        addi t1, s1, 1
        addi t2, s1, 2
        addi t3, s1, 3
    registers: { s0: 0x100 }
    answer: 11

  - id: hazards-mark
    kind: dependences
    difficulty: 1
    prompt:
      en: 'Mark every RAW dependence, and say which of them are hazards.'
      zh-cn: '标出所有 RAW 相关，并指出其中哪些构成冒险。'
    program:
      mips: |
        add  $t0, $s0, $s1
        lw   $t1, 0($t0)
        or   $t2, $s0, $s1
        sw   $t1, 4($t0)
      riscv: |
        add  t0, s0, s1
        lw   t1, 0(t0)
        or   t2, s0, s1
        sw   t1, 4(t0)
    registers: { s0: 0x100 }
    answer: [RAW 1 2 hazard, RAW 2 4 hazard, RAW 1 4]

  - id: hazards-stale
    kind: value
    difficulty: 2
    machine: ideal
    prompt:
      en:
        mips: 'This pipeline never stalls and has no forwarding. At first `$t0` is 2 and `$t1` is 10. What do `$t1`, `$t2` and `$t3` hold at the end?'
        riscv: 'This pipeline never stalls and has no forwarding. At first `t0` is 2 and `t1` is 10. What do `t1`, `t2` and `t3` hold at the end?'
      zh-cn:
        mips: '这条流水线既不停顿也不前递。开始时 `$t0` 为 2，`$t1` 为 10。结束时 `$t1`、`$t2`、`$t3` 各是多少？'
        riscv: '这条流水线既不停顿也不前递。开始时 `t0` 为 2，`t1` 为 10。结束时 `t1`、`t2`、`t3` 各是多少？'
    of: [t1, t2, t3]
    program:
      mips: |
        addi $t0, $zero, 7
        addi $t1, $t0, 1
        add  $t2, $t0, $t1
        add  $t3, $t0, $t1
      riscv: |
        addi t0, zero, 7
        addi t1, t0, 1
        add  t2, t0, t1
        add  t3, t0, t1
    registers: { t0: 2, t1: 10 }
    answer: { t1: 3, t2: 12, t3: 17 }

  - id: hazards-pad
    kind: nops
    difficulty: 2
    machine: ideal
    prompt:
      en: 'Insert the fewest nops that make this program right on a pipeline that never stalls.'
      zh-cn: '插入最少的空指令，使这段程序在从不停顿的流水线上也能算对。'
    program:
      mips: |
        lw   $t0, 0($s0)
        addi $s0, $s0, 4
        add  $t1, $t0, $s1
        lw   $t2, 0($s0)
        sub  $t3, $t2, $t1
      riscv: |
        lw   t0, 0(s0)
        addi s0, s0, 4
        add  t1, t0, s1
        lw   t2, 0(s0)
        sub  t3, t2, t1
    registers: { s0: 0x100 }
    answer: 3

  - id: hazards-signals
    kind: signals
    difficulty: 2
    prompt:
      en: 'Give these signals in cycle 4. Take care over what ID/EX holds during that cycle.'
      zh-cn: '写出第 4 周期下列信号的值。请留意这个周期 ID/EX 中装的是什么。'
    cycle: 4
    signals: [Stall, PCWrite, ID/EX.RegWrite, EX/MEM.RegWrite]
    program:
      mips: |
        sub  $t0, $s0, $s1
        and  $t1, $s2, $t0
        or   $t2, $s0, $s1
      riscv: |
        sub  t0, s0, s1
        and  t1, s2, t0
        or   t2, s0, s1
    answer: { Stall: 1, PCWrite: 0, ID/EX.RegWrite: 0, EX/MEM.RegWrite: 1 }

  - id: hazards-draw
    kind: diagram
    difficulty: 2
    prompt:
      en: 'Complete the diagram for a pipeline that stalls and has no forwarding.'
      zh-cn: '这条流水线会停顿，但没有前递。请补全时空图。'
    program:
      mips: |
        add  $t0, $s0, $s1
        addi $t1, $s0, 8
        sub  $t2, $t0, $s1
        or   $t3, $t1, $s1
      riscv: |
        add  t0, s0, s1
        addi t1, s0, 8
        sub  t2, t0, s1
        or   t3, t1, s1
    answer: [IF ID EX MEM WB, IF ID EX MEM WB, IF ID ID EX MEM WB, IF IF ID EX MEM WB]

  - id: hazards-count
    kind: count
    measure: cycles
    difficulty: 1
    prompt:
      en: 'This program adds 1 to a word in memory. How many cycles does it take with stalls alone?'
      zh-cn: '这段程序把内存中的一个字加 1。只靠停顿解决冒险时，它需要多少个周期？'
    program:
      mips: |
        lw   $t0, 0($s0)
        addi $t0, $t0, 1
        sw   $t0, 0($s0)
      riscv: |
        lw   t0, 0(s0)
        addi t0, t0, 1
        sw   t0, 0(s0)
    registers: { s0: 0x100 }
    answer: 11

  - id: hazards-read-first
    kind: count
    measure: stalls
    difficulty: 2
    machine: { preset: bubble, registerFile: read-first }
    prompt:
      en: 'Here the register file reads before it writes. For how many cycles does the pipeline stall?'
      zh-cn: '这台机器的寄存器堆先读后写。流水线一共停顿多少个周期？'
    program:
      mips: |
        add  $t0, $s0, $s1
        addi $t1, $s0, 1
        addi $t2, $s0, 2
        sub  $t3, $t0, $s1
        or   $t4, $t3, $t2
      riscv: |
        add  t0, s0, s1
        addi t1, s0, 1
        addi t2, s0, 2
        sub  t3, t0, s1
        or   t4, t3, t2
    answer: 4

  - id: hazards-claims
    kind: choice
    multiple: true
    difficulty: 2
    prompt:
      en: 'Which statements are true of this program, on a pipeline that stalls and has no forwarding?'
      zh-cn: '在会停顿、无前递的流水线上，关于这段程序的哪些说法是正确的？'
    program:
      mips: |
        sw   $t0, 0($s0)
        add  $t1, $t0, $s1
        addi $s1, $s2, 1
        add  $zero, $s2, $s2
        sub  $t2, $zero, $s2
      riscv: |
        sw   t0, 0(s0)
        add  t1, t0, s1
        addi s1, s2, 1
        add  zero, s2, s2
        sub  t2, zero, s2
    registers: { s0: 0x100 }
    options:
      - text:
          en: 'Instruction 2 has a RAW dependence on the store.'
          zh-cn: '第 2 条指令与存数指令之间有 RAW 相关。'
        claim: { dependence: RAW, from: 1, to: 2 }
        correct: false
        feedback:
          en: 'A store reads both of its registers and writes neither.'
          zh-cn: '存数指令的两个寄存器都是被读的，它不写寄存器。'
      - text:
          en: 'Instruction 3 has a WAR dependence on instruction 2.'
          zh-cn: '第 3 条指令与第 2 条之间有 WAR 相关。'
        claim: { dependence: WAR, from: 2, to: 3 }
        correct: true
      - text:
          en: 'The last instruction stalls for two cycles.'
          zh-cn: '最后一条指令停顿两个周期。'
        claim: { measure: stalls, is: 2 }
        correct: false
        feedback:
          en: 'Register 0 never changes, so there is nothing to wait for.'
          zh-cn: '0 号寄存器永远不变，没有什么可等的。'
      - text:
          en: 'It would take just as long with no interlock.'
          zh-cn: '去掉互锁，周期数也不变。'
        claim: { measure: cycles, is: { machine: ideal } }
        correct: true

  - id: hazards-all-kinds
    kind: dependences
    kinds: [RAW, WAR, WAW]
    difficulty: 3
    prompt:
      en: 'Mark the dependences of all three kinds, and say which are hazards in the five-stage pipeline.'
      zh-cn: '标出全部三种相关，并指出哪些在五级流水线中构成冒险。'
    program:
      mips: |
        lw   $t0, 0($s0)
        add  $t1, $t0, $s1
        addi $s0, $s2, 4
        sub  $t0, $s1, $s2
      riscv: |
        lw   t0, 0(s0)
        add  t1, t0, s1
        addi s0, s2, 4
        sub  t0, s1, s2
    registers: { s0: 0x100 }
    answer: [RAW 1 2 hazard, WAR 1 3, WAR 2 4, WAW 1 4]

  - id: hazards-cpi
    kind: performance
    difficulty: 2
    prompt:
      en: 'In a long program, 25% of the instructions have their result used by the next instruction, and another 15% by the second next only. No two of these waits overlap, and there are no other hazards. What is the CPI with stalls alone and a write-first register file?'
      zh-cn: '在一个很长的程序中，25% 的指令的结果被下一条指令使用，另有 15% 的指令的结果只被隔一条的指令使用。这些等待互不重叠，也没有其他冒险。寄存器堆先写后读、只靠停顿解决冒险时，CPI 是多少？'
    find: cpi
    design:
      uses:
        - { share: 0.25, producer: alu, distances: [1] }
        - { share: 0.15, producer: alu, distances: [2] }
    answer: 1.65

  - id: hazards-reorder
    kind: reorder
    difficulty: 3
    prompt:
      en: 'Three separate calculations are written one after another. Reorder the instructions so that this machine, which has no forwarding, takes the fewest cycles.'
      zh-cn: '三个互不相干的计算被依次写出。请调整指令顺序，使这台没有前递的机器所用的周期数最少。'
    program:
      mips: |
        add  $t0, $s0, $s1
        sub  $t1, $t0, $s2
        or   $t2, $s0, $s2
        and  $t3, $t2, $s1
        addi $t4, $s1, 3
        xor  $t5, $t4, $s0
      riscv: |
        add  t0, s0, s1
        sub  t1, t0, s2
        or   t2, s0, s2
        and  t3, t2, s1
        addi t4, s1, 3
        xor  t5, t4, s0
    answer: 10

  - id: hazards-no-interlock
    kind: program
    difficulty: 3
    machine: ideal
    prompt:
      en:
        mips: 'This pipeline never stalls and has no forwarding. Swap the values of `$s0` and `$s1` within 8 cycles. The starter would be right on a machine with an interlock. Can a stale value be useful?'
        riscv: 'This pipeline never stalls and has no forwarding. Swap the values of `s0` and `s1` within 8 cycles. The starter would be right on a machine with an interlock. Can a stale value be useful?'
      zh-cn:
        mips: '这条流水线既不停顿也不前递。请在 8 个周期内交换 `$s0` 和 `$s1` 的值。给出的程序在有互锁的机器上是对的。想一想，旧值能不能派上用场？'
        riscv: '这条流水线既不停顿也不前递。请在 8 个周期内交换 `s0` 和 `s1` 的值。给出的程序在有互锁的机器上是对的。想一想，旧值能不能派上用场？'
    starter:
      mips: |
        add  $t0, $s0, $zero
        add  $s0, $s1, $zero
        add  $s1, $t0, $zero
      riscv: |
        add  t0, s0, zero
        add  s0, s1, zero
        add  s1, t0, zero
    solution:
      mips: |
        add  $t0, $s0, $zero
        add  $s0, $s1, $zero
        nop
        add  $s1, $t0, $zero
      riscv: |
        add  t0, s0, zero
        add  s0, s1, zero
        nop
        add  s1, t0, zero
    budget: 8
    tests:
      - { registers: { s0: 3, s1: 8 }, expect: { registers: { s0: 8, s1: 3 } } }
      - { registers: { s0: -40, s1: 17 }, expect: { registers: { s0: 17, s1: -40 } }, hidden: true }
    explanation:
      en: 'One nop brings the last copy to distance 3. There is also a trick with two instructions and no temporary, copying each register to the other, as the second copy reads a stale value. It would break on any machine with an interlock, which is why an instruction set should not expose its pipeline.'
      zh-cn: '插入一条空指令，最后一次复制的距离就是 3。还有一个取巧的办法：不用临时寄存器，只用两条指令互相复制，第二条读到的恰好是旧值。但它在任何有互锁的机器上都会出错，这正是指令集不该暴露流水线细节的原因。'
