# @registers s0 = 0x102, mtvec = skip
        addi  t1, zero, 7
        lw    t0, 0(s0)
        addi  t2, zero, 8
        addi  t3, zero, 9

        .ktext 0x80000180
skip:   csrr  t6, mepc
        addi  t6, t6, 4
        csrw  mepc, t6
        mret
