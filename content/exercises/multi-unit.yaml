format: 1
title:
  en: 'Multi-cycle units'
  zh-cn: '多周期功能部件'
topic: multi-unit
machine: multi-unit
questions:
  - id: multi-unit-chain
    kind: count
    difficulty: 1
    prompt:
      en: 'The FP adder takes 4 cycles and the FP multiplier 7. How many cycles does this program take?'
      zh-cn: '浮点加法器需要 4 个周期，浮点乘法器需要 7 个。这段程序共需多少个周期？'
    program:
      mips: |
        add.s $f0, $f1, $f2
        mul.s $f3, $f0, $f4
      riscv: |
        fadd.s ft0, ft1, ft2
        fmul.s ft3, ft0, ft4
    measure: cycles
    answer: 15
    explanation:
      en: 'Two cycles for IF and ID, then 4 and 7 back to back, then two for MEM and WB.'
      zh-cn: 'IF 和 ID 用 2 个周期，接着是首尾相接的 4 个和 7 个周期，最后 MEM 和 WB 再用 2 个。'

  - id: multi-unit-draw
    kind: diagram
    difficulty: 2
    prompt:
      en: 'The integer multiplier has two stages, X1 and X2. Complete the diagram.'
      zh-cn: '整数乘法器有 X1、X2 两级。请补全时空图。'
    program:
      mips: |
        lw   $t0, 0($s0)
        mul  $t1, $t0, $t0
        sw   $t1, 4($s0)
      riscv: |
        lw   t0, 0(s0)
        mul  t1, t0, t0
        sw   t1, 4(s0)
    registers: { s0: 0x100 }
    answer: [IF ID EX MEM WB, IF ID ID X1 X2 MEM WB, IF IF ID ID EX MEM WB]

  - id: multi-unit-divisions
    kind: count
    difficulty: 1
    prompt:
      en: 'The divider takes 12 cycles and is not pipelined. How many cycles do these independent divisions take?'
      zh-cn: '除法器需要 12 个周期，且是非流水的。这三条互不相关的除法共需多少个周期？'
    program:
      mips: |
        div.s $f0, $f0, $f3
        div.s $f1, $f1, $f3
        div.s $f2, $f2, $f3
      riscv: |
        fdiv.s ft0, ft0, ft3
        fdiv.s ft1, ft1, ft3
        fdiv.s ft2, ft2, ft3
    registers: { mips: { f3: 2 }, riscv: { ft3: 2 } }
    measure: cycles
    answer: 40

  - id: multi-unit-bus
    kind: diagram
    difficulty: 2
    prompt:
      en: 'No instruction here depends on another. The multiplier has two stages, X1 and X2, and there is one result bus. Complete the diagram.'
      zh-cn: '这几条指令互不相关。乘法器有 X1、X2 两级，结果总线只有一条。请补全时空图。'
    program:
      mips: |
        mul  $t0, $s0, $s1
        addi $t1, $s0, 1
        addi $t2, $s0, 2
      riscv: |
        mul  t0, s0, s1
        addi t1, s0, 1
        addi t2, s0, 2
    answer: [IF ID X1 X2 MEM WB, IF ID ID EX MEM WB, IF IF ID EX MEM WB]
    explanation:
      en: 'Left alone, the first `addi` would reach WB in cycle 6, together with `mul`.'
      zh-cn: '若不停顿，第一条 `addi` 将与 `mul` 同在第 6 周期进入 WB 级。'

  - id: multi-unit-waw
    kind: count
    difficulty: 2
    prompt:
      en: 'The FP adder takes 4 cycles. For how many cycles does the WAW hazard stall the load?'
      zh-cn: '浮点加法器需要 4 个周期。WAW 冒险使取数指令停顿几个周期？'
    program:
      mips: |
        add.s $f0, $f1, $f2
        lwc1  $f0, 0($s0)
      riscv: |
        fadd.s ft0, ft1, ft2
        flw    ft0, 0(s0)
    registers: { s0: 0x100 }
    measure: lost-data
    answer: 3
    explanation:
      en: 'The addition writes in cycle 8. The load would write in cycle 6, and may not before cycle 9.'
      zh-cn: '加法在第 8 周期写回。取数指令本该在第 6 周期写回，现在最早只能在第 9 周期。'

  - id: multi-unit-imprecise
    kind: value
    difficulty: 2
    prompt:
      en:
        mips: 'Memory takes 4 cycles, the multiplier takes 6, and results are written as they finish. The load finds in its last memory cycle that its address is misaligned. What is in `$t1` when the exception is taken?'
        riscv: 'Memory takes 4 cycles, the multiplier takes 6, and results are written as they finish. The load finds in its last memory cycle that its address is misaligned. What is in `t1` when the exception is taken?'
      zh-cn:
        mips: '访存需要 4 个周期，乘法需要 6 个，结果完成即写回。取数指令在访存的最后一个周期发现地址未对齐。响应异常时，`$t1` 的值是多少？'
        riscv: '访存需要 4 个周期，乘法需要 6 个，结果完成即写回。取数指令在访存的最后一个周期发现地址未对齐。响应异常时，`t1` 的值是多少？'
    program:
      mips: |
        lw   $t0, 2($s0)
        addi $t1, $t1, 1
        mul  $t1, $t1, $t1
      riscv: |
        lw   t0, 2(s0)
        addi t1, t1, 1
        mul  t1, t1, t1
    machine: { preset: multi-unit, memoryLatency: 4, multiplyLatency: 6 }
    registers: { s0: 0x100, t1: 4 }
    ends: exception
    of: t1
    answer: 5
    explanation:
      en: 'The fault is found in cycle 7. By then `addi` has written, in cycle 6, but `mul` is still in its unit and is squashed. A precise machine would leave 4.'
      zh-cn: '异常在第 7 周期发现。此时 `addi` 已在第 6 周期写回，而 `mul` 还在部件中，随即作废。若异常是精确的，这个值应当还是 4。'

  - id: multi-unit-mark
    kind: dependences
    difficulty: 1
    prompt:
      en: 'With units of different lengths, names matter too. Mark every RAW, WAR and WAW dependence.'
      zh-cn: '各部件长短不一时，名相关也不能忽视。请标出所有 RAW、WAR 和 WAW 相关。'
    program:
      mips: |
        mul.s $f0, $f1, $f2
        add.s $f3, $f0, $f4
        sub.s $f0, $f5, $f6
      riscv: |
        fmul.s ft0, ft1, ft2
        fadd.s ft3, ft0, ft4
        fsub.s ft0, ft5, ft6
    kinds: [RAW, WAR, WAW]
    hazards: false
    answer: [RAW 1 2, WAW 1 3, WAR 2 3]

  - id: multi-unit-pipelined
    kind: count
    difficulty: 2
    prompt:
      en: 'How many cycles does pipelining the 7-cycle FP multiplier save on this program?'
      zh-cn: '把 7 个周期的浮点乘法器做成流水的，这段程序能节省多少个周期？'
    program:
      mips: |
        mul.s $f0, $f0, $f4
        mul.s $f1, $f1, $f4
        mul.s $f2, $f2, $f4
        mul.s $f3, $f3, $f4
      riscv: |
        fmul.s ft0, ft0, ft4
        fmul.s ft1, ft1, ft4
        fmul.s ft2, ft2, ft4
        fmul.s ft3, ft3, ft4
    measure: saved
    against: { machine: { floatMultiplyPipelined: false } }
    answer: 18
    explanation:
      en: 'Each multiplication but the first starts 1 cycle after the one before, where it started 7 after: 3 × 6.'
      zh-cn: '除第一条外，每条乘法与前一条的间隔都从 7 个周期缩短到 1 个，共节省 3 × 6 个。'

  - id: multi-unit-in-order
    kind: count
    difficulty: 2
    prompt:
      en: 'This machine writes results in program order. The FP multiplier takes 7 cycles. How many cycles does the program take?'
      zh-cn: '这台机器按程序顺序写回结果，浮点乘法器需要 7 个周期。这段程序共需多少个周期？'
    program:
      mips: |
        mul.s $f0, $f1, $f2
        addi  $t0, $t0, 1
        addi  $t1, $t1, 1
      riscv: |
        fmul.s ft0, ft1, ft2
        addi   t0, t0, 1
        addi   t1, t1, 1
    machine: { preset: multi-unit, completion: in-order }
    measure: cycles
    answer: 13

  - id: multi-unit-claims
    kind: choice
    difficulty: 2
    prompt:
      en: 'The FP multiplier takes 7 cycles and is pipelined, and the FP adder takes 4. Which changes make this program faster?'
      zh-cn: '浮点乘法器是流水的，需要 7 个周期；浮点加法器需要 4 个。哪些改动能让这段程序变快？'
    program:
      mips: |
        mul.s $f0, $f1, $f2
        mul.s $f0, $f0, $f3
        add.s $f4, $f5, $f6
      riscv: |
        fmul.s ft0, ft1, ft2
        fmul.s ft0, ft0, ft3
        fadd.s ft4, ft5, ft6
    multiple: true
    options:
      - text:
          en: 'An FP multiplier of 6 cycles.'
          zh-cn: '浮点乘法器缩短到 6 个周期。'
        claim: { measure: cycles, machine: { floatMultiplyLatency: 6 }, lessThan: { machine: multi-unit } }
        correct: true
      - text:
          en: 'An FP adder of 2 cycles.'
          zh-cn: '浮点加法器缩短到 2 个周期。'
        claim: { measure: cycles, machine: { floatAddLatency: 2 }, lessThan: { machine: multi-unit } }
        correct: false
      - text:
          en: 'An FP multiplier of 6 cycles that is not pipelined.'
          zh-cn: '换用 6 个周期的非流水浮点乘法器。'
        claim:
          {
            measure: cycles,
            machine: { floatMultiplyLatency: 6, floatMultiplyPipelined: false },
            lessThan: { machine: multi-unit },
          }
        correct: true
      - text:
          en: 'Writing results in program order.'
          zh-cn: '改为按程序顺序写回。'
        claim: { measure: cycles, machine: { completion: in-order }, lessThan: { machine: multi-unit } }
        correct: false
    explanation:
      en: 'The two multiplications are the critical path. The addition starts after the second and ends before it.'
      zh-cn: '两条乘法构成关键路径。加法比第二条乘法开始得晚，结束得却更早。'

  - id: multi-unit-schedule
    kind: reorder
    difficulty: 3
    prompt:
      en: 'The FP adder takes 4 cycles and the FP multiplier 7. Reorder the block so that it takes the fewest cycles.'
      zh-cn: '浮点加法器需要 4 个周期，浮点乘法器需要 7 个。调整指令顺序，使周期数最少。'
    program:
      mips: |
        add.s $f0, $f1, $f2
        swc1  $f0, 0($s0)
        lwc1  $f3, 4($s0)
        mul.s $f4, $f3, $f3
        swc1  $f4, 8($s0)
      riscv: |
        fadd.s ft0, ft1, ft2
        fsw    ft0, 0(s0)
        flw    ft3, 4(s0)
        fmul.s ft4, ft3, ft3
        fsw    ft4, 8(s0)
    registers: { s0: 0x100 }
    answer: 14
    explanation:
      en: 'The chain of load, multiplication and store sets the time, so start it first. The addition and its store fit in its gaps.'
      zh-cn: '取数、乘法、存数这条链决定总时间，应当最先启动；加法和它的存数可以填进链的空隙。'

  - id: multi-unit-product
    kind: program
    difficulty: 3
    prompt:
      en:
        mips: 'Leave the product of `$a0`, `$a1`, `$a2` and `$a3` in `$t0`, in at most 13 cycles. The multiplier takes 4 cycles and is pipelined.'
        riscv: 'Leave the product of `a0`, `a1`, `a2` and `a3` in `t0`, in at most 13 cycles. The multiplier takes 4 cycles and is pipelined.'
      zh-cn:
        mips: '把 `$a0`、`$a1`、`$a2`、`$a3` 的乘积放入 `$t0`，至多用 13 个周期。乘法器是流水的，需要 4 个周期。'
        riscv: '把 `a0`、`a1`、`a2`、`a3` 的乘积放入 `t0`，至多用 13 个周期。乘法器是流水的，需要 4 个周期。'
    solution:
      mips: |
        mul  $t0, $a0, $a1
        mul  $t1, $a2, $a3
        mul  $t0, $t0, $t1
      riscv: |
        mul  t0, a0, a1
        mul  t1, a2, a3
        mul  t0, t0, t1
    machine: { preset: multi-unit, multiplyLatency: 4 }
    budget: 13
    tests:
      - { registers: { a0: 2, a1: 3, a2: 5, a3: 7 }, expect: { registers: { t0: 210 } } }
      - { registers: { a0: -1, a1: 4, a2: 6, a3: 10 }, expect: { registers: { t0: -240 } }, hidden: true }
    starter:
      mips: |
        mul  $t0, $a0, $a1
      riscv: |
        mul  t0, a0, a1
    explanation:
      en: 'Multiply in pairs. The first two products are independent, so the chain is two multiplications long, not three.'
      zh-cn: '两两相乘。前两个乘积互不相关，相关链的长度就从三次乘法缩短为两次。'
