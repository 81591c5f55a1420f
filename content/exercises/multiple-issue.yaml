format: 1
title:
  en: 'Multiple issue'
  zh-cn: '多发射'
topic: multiple-issue
machine: dual-issue
questions:
  - id: multiple-issue-packets
    kind: count
    difficulty: 1
    prompt:
      en: 'Divide the program into packets. How many cycles does it take on the dual-issue machine?'
      zh-cn: '先把程序划分成发射包。它在双发射机器上需要多少个周期？'
    program:
      mips: |
        add  $t0, $s1, $s2
        sub  $t1, $s1, $s2
        sw   $t0, 0($s0)
        and  $t2, $s1, $s2
        sw   $t2, 4($s0)
      riscv: |
        add  t0, s1, s2
        sub  t1, s1, s2
        sw   t0, 0(s0)
        and  t2, s1, s2
        sw   t2, 4(s0)
    registers: { s0: 0x100 }
    measure: cycles
    answer: 8
    explanation:
      en: 'The packets are 1, then 2 and 3, then 4, then 5. The last store reads what `and` writes, so they cannot pair.'
      zh-cn: '发射包依次是第 1 条、第 2 和第 3 条、第 4 条、第 5 条。最后的存数要读 `and` 的结果，所以二者不能配对。'

  - id: multiple-issue-draw
    kind: diagram
    difficulty: 2
    prompt:
      en: 'Complete the diagram for the dual-issue machine. The instructions of a packet share their columns.'
      zh-cn: '补全双发射机器的时空图。同一发射包中的指令占据相同的列。'
    program:
      mips: |
        lw   $t0, 0($s0)
        addi $t1, $s1, 1
        sw   $t1, 4($s0)
        add  $t2, $t0, $t0
      riscv: |
        lw   t0, 0(s0)
        addi t1, s1, 1
        sw   t1, 4(s0)
        add  t2, t0, t0
    registers: { s0: 0x100 }
    answer: [IF ID EX MEM WB, IF ID EX MEM WB, IF ID ID EX MEM WB, IF ID ID EX MEM WB]
    explanation:
      en: 'The store does not need the loaded word, but it waits with its partner.'
      zh-cn: '存数指令并不需要取出的数，但它得陪同一个包里的 `add` 一起等。'

  - id: multiple-issue-pack
    kind: reorder
    difficulty: 2
    prompt:
      en: 'Reorder the block so that it takes the fewest cycles on the dual-issue machine.'
      zh-cn: '调整指令顺序，使这段代码在双发射机器上的周期数最少。'
    program:
      mips: |
        lw   $t0, 0($s0)
        add  $t0, $t0, $s1
        sw   $t0, 0($s0)
        lw   $t1, 4($s0)
        addi $t2, $s1, 1
        addi $t3, $s1, 2
      riscv: |
        lw   t0, 0(s0)
        add  t0, t0, s1
        sw   t0, 0(s0)
        lw   t1, 4(s0)
        addi t2, s1, 1
        addi t3, s1, 2
    registers: { s0: 0x100 }
    answer: 8

  - id: multiple-issue-names
    kind: dependences
    difficulty: 1
    prompt:
      en: 'Two passes of a loop have been copied out without renaming. Mark the WAR and WAW dependences: the ones that renaming removes.'
      zh-cn: '下面把循环的两遍照抄在一起，没有重命名。请标出 WAR 和 WAW 相关，也就是重命名能消除的那些。'
    program:
      mips: |
        lw   $t0, 0($s0)
        add  $s1, $s1, $t0
        lw   $t0, 4($s0)
        add  $s2, $s2, $t0
      riscv: |
        lw   t0, 0(s0)
        add  s1, s1, t0
        lw   t0, 4(s0)
        add  s2, s2, t0
    registers: { s0: 0x100 }
    kinds: [WAR, WAW]
    hazards: false
    answer: [WAW 1 3, WAR 2 3]

  - id: multiple-issue-overtake
    kind: diagram
    difficulty: 2
    prompt:
      en: 'This out-of-order machine issues and commits one instruction a cycle, and its multiplier has the stages X1 to X4. Complete the diagram, with RS for a wait in a station and ROB for a wait to commit.'
      zh-cn: '这台乱序机器每周期发射、提交各一条指令，乘法器有 X1 到 X4 四级。请补全时空图：在保留站中等待写 RS，等待提交写 ROB。'
    program:
      mips: |
        mul  $t0, $s0, $s1
        addi $t1, $s0, 1
        add  $t2, $t0, $t1
      riscv: |
        mul  t0, s0, s1
        addi t1, s0, 1
        add  t2, t0, t1
    machine: { preset: out-of-order, issueWidth: 1, multiplyLatency: 4 }
    answer: [IF IS X1 X2 X3 X4 CDB CM, IF IS EX CDB ROB ROB ROB CM, IF IS RS RS RS EX CDB CM]

  - id: multiple-issue-chain
    kind: count
    difficulty: 2
    prompt:
      en: 'The out-of-order machine is two instructions wide. A result can be used in the cycle after its broadcast. How many cycles does this chain take?'
      zh-cn: '乱序机器的宽度为 2，结果在广播的下一个周期才能使用。这条相关链需要多少个周期？'
    program:
      mips: |
        addi $t0, $t0, 1
        addi $t0, $t0, 2
        addi $t0, $t0, 3
      riscv: |
        addi t0, t0, 1
        addi t0, t0, 2
        addi t0, t0, 3
    machine: out-of-order
    measure: cycles
    answer: 9
    explanation:
      en: 'They execute in cycles 3, 5 and 7. The last is broadcast in cycle 8 and commits in cycle 9. Neither width nor renaming shortens a chain of true dependences.'
      zh-cn: '三条指令分别在第 3、5、7 周期执行，最后一条在第 8 周期广播、第 9 周期提交。加宽和重命名都缩短不了真相关构成的链。'

  - id: multiple-issue-commit
    kind: value
    difficulty: 2
    prompt:
      en:
        mips: 'This out-of-order machine issues and commits one instruction a cycle, and its multiplier takes 4 cycles. What does the register file hold in `$t0` at the end of cycle 8?'
        riscv: 'This out-of-order machine issues and commits one instruction a cycle, and its multiplier takes 4 cycles. What does the register file hold in `t0` at the end of cycle 8?'
      zh-cn:
        mips: '这台乱序机器每周期发射、提交各一条指令，乘法器需要 4 个周期。第 8 周期结束时，寄存器堆中 `$t0` 的值是多少？'
        riscv: '这台乱序机器每周期发射、提交各一条指令，乘法器需要 4 个周期。第 8 周期结束时，寄存器堆中 `t0` 的值是多少？'
    program:
      mips: |
        mul  $t0, $s0, $s1
        addi $t0, $s0, 1
      riscv: |
        mul  t0, s0, s1
        addi t0, s0, 1
    machine: { preset: out-of-order, issueWidth: 1, multiplyLatency: 4 }
    registers: { s0: 3, s1: 4, t0: 7 }
    of: t0
    cycle: 8
    answer: 12
    explanation:
      en: '`addi` has had its 4 since cycle 5, but only in the reorder buffer. `mul` commits in cycle 8, and `addi` in cycle 9.'
      zh-cn: '`addi` 的结果 4 在第 5 周期就有了，但只存放在重排序缓冲中。`mul` 在第 8 周期提交，`addi` 要到第 9 周期。'

  - id: multiple-issue-ipc
    kind: count
    difficulty: 1
    prompt:
      en: 'What is the IPC of this whole run on the dual-issue machine, counting the cycles that fill the pipeline?'
      zh-cn: '把填充流水线的周期也算在内，这段程序在双发射机器上的 IPC 是多少？'
    program:
      mips: |
        sw   $s1, 0($s0)
        addi $t0, $s1, 1
        sw   $t0, 4($s0)
        addi $t1, $s1, 2
        sw   $t1, 8($s0)
        addi $t2, $s1, 3
        sw   $t2, 12($s0)
        addi $s0, $s0, 16
      riscv: |
        sw   s1, 0(s0)
        addi t0, s1, 1
        sw   t0, 4(s0)
        addi t1, s1, 2
        sw   t1, 8(s0)
        addi t2, s1, 3
        sw   t2, 12(s0)
        addi s0, s0, 16
    registers: { s0: 0x100 }
    measure: ipc
    answer: 1

  - id: multiple-issue-speedup
    kind: count
    difficulty: 2
    prompt:
      en: 'What is the speed-up of the dual-issue machine over the five-stage machine with forwarding, at the same clock rate?'
      zh-cn: '时钟频率相同时，双发射机器相对于带前递的五级流水线的加速比是多少？'
    program:
      mips: |
        lw   $t0, 0($s0)
        addi $s0, $s0, 4
        add  $s1, $s1, $t0
        lw   $t1, 0($s0)
        addi $s0, $s0, 4
        add  $s1, $s1, $t1
      riscv: |
        lw   t0, 0(s0)
        addi s0, s0, 4
        add  s1, s1, t0
        lw   t1, 0(s0)
        addi s0, s0, 4
        add  s1, s1, t1
    registers: { s0: 0x100 }
    measure: speedup
    against: { machine: forwarding }
    answer: 1.11
    explanation:
      en: 'The five-stage machine never stalls and takes 10 cycles. The dual-issue machine has four packets and one stall: 9 cycles.'
      zh-cn: '五级流水线没有停顿，用 10 个周期；双发射机器有四个发射包和一次停顿，用 9 个周期。'

  - id: multiple-issue-claims
    kind: choice
    difficulty: 3
    prompt:
      en: 'This out-of-order machine issues one instruction a cycle, and its multiplier is pipelined and takes 4 cycles. Which changes make the program slower?'
      zh-cn: '这台乱序机器每周期发射一条指令，乘法器是流水的，需要 4 个周期。哪些改动会使这段程序变慢？'
    program:
      mips: |
        mul  $t0, $s0, $s1
        add  $t1, $t0, $t0
        mul  $t0, $s2, $s3
        add  $t2, $t0, $t0
      riscv: |
        mul  t0, s0, s1
        add  t1, t0, t0
        mul  t0, s2, s3
        add  t2, t0, t0
    machine: { preset: out-of-order, issueWidth: 1, multiplyLatency: 4 }
    multiple: true
    options:
      - text:
          en: 'A reorder buffer of 2 entries instead of 16.'
          zh-cn: '重排序缓冲从 16 项减到 2 项。'
        claim: { measure: cycles, lessThan: { machine: { robEntries: 2 } } }
        correct: true
      - text:
          en: 'A reorder buffer of 4 entries instead of 16.'
          zh-cn: '重排序缓冲从 16 项减到 4 项。'
        claim: { measure: cycles, lessThan: { machine: { robEntries: 4 } } }
        correct: false
      - text:
          en: 'One station for each unit instead of 4.'
          zh-cn: '每类部件的保留站从 4 个减到 1 个。'
        claim: { measure: cycles, lessThan: { machine: { stations: 1 } } }
        correct: true
      - text:
          en: 'A multiplier that is not pipelined.'
          zh-cn: '乘法器改为非流水的。'
        claim: { measure: cycles, lessThan: { machine: { multiplyPipelined: false } } }
        correct: true
    explanation:
      en: 'Renaming lets the second `mul` overlap the first, provided that it has an entry, a station and a way into the multiplier.'
      zh-cn: '有了重命名，第二条 `mul` 就能与第一条重叠，前提是它能得到表项和保留站，并且进得了乘法器。'

  - id: multiple-issue-issue-order
    kind: reorder
    difficulty: 3
    prompt:
      en: 'Even an out-of-order machine issues in order. This one issues and commits one instruction a cycle, and its multiplier takes 4 cycles. Find the fastest order.'
      zh-cn: '乱序机器的发射仍是按序的。这台机器每周期发射、提交各一条指令，乘法器需要 4 个周期。请找出最快的指令顺序。'
    program:
      mips: |
        addi $t0, $s0, 1
        addi $t1, $s0, 2
        mul  $t2, $s1, $s2
        mul  $t3, $t2, $t2
      riscv: |
        addi t0, s0, 1
        addi t1, s0, 2
        mul  t2, s1, s2
        mul  t3, t2, t2
    machine: { preset: out-of-order, issueWidth: 1, multiplyLatency: 4 }
    answer: 13
    explanation:
      en: 'Start the chain first and end it last: the additions issue between the multiplications and commit while the second is at work.'
      zh-cn: '让相关链最先开始、最后结束：两条加法夹在两条乘法之间发射，趁第二条乘法执行时提交。'

  - id: multiple-issue-three-words
    kind: program
    difficulty: 3
    prompt:
      en:
        mips: 'Add `$a1` to each of the three words that start at `$a0`, in at most 10 cycles on the dual-issue machine.'
        riscv: 'Add `a1` to each of the three words that start at `a0`, in at most 10 cycles on the dual-issue machine.'
      zh-cn:
        mips: '给从 `$a0` 开始的三个字各加上 `$a1`，在双发射机器上至多用 10 个周期。'
        riscv: '给从 `a0` 开始的三个字各加上 `a1`，在双发射机器上至多用 10 个周期。'
    solution:
      mips: |
        lw   $t0, 0($a0)
        lw   $t1, 4($a0)
        lw   $t2, 8($a0)
        add  $t0, $t0, $a1
        sw   $t0, 0($a0)
        add  $t1, $t1, $a1
        sw   $t1, 4($a0)
        add  $t2, $t2, $a1
        sw   $t2, 8($a0)
      riscv: |
        lw   t0, 0(a0)
        lw   t1, 4(a0)
        lw   t2, 8(a0)
        add  t0, t0, a1
        sw   t0, 0(a0)
        add  t1, t1, a1
        sw   t1, 4(a0)
        add  t2, t2, a1
        sw   t2, 8(a0)
    budget: 10
    tests:
      - {
          registers: { a0: 0x100, a1: 10 },
          memory: { 0x100: [1, 2, 3] },
          expect: { memory: { 0x100: [11, 12, 13] } },
        }
      - {
          registers: { a0: 0x200, a1: -1 },
          memory: { 0x200: [5, 0, 9] },
          expect: { memory: { 0x200: [4, -1, 8] } },
          hidden: true,
        }
    starter:
      mips: |
        lw   $t0, 0($a0)
        add  $t0, $t0, $a1
        sw   $t0, 0($a0)
      riscv: |
        lw   t0, 0(a0)
        add  t0, t0, a1
        sw   t0, 0(a0)
    explanation:
      en: 'Six memory accesses need six packets, so every addition must share one. Give each word its own register, and load all three first.'
      zh-cn: '六次访存至少占六个发射包，所以每条加法都得与访存配对。给每个字各用一个寄存器，并且先把三个字都取出来。'
