# @registers s0 = 0x102, mtvec = skip
        lw    t0, 0(s0)
        .word 0xffffffff
        addi  t1, zero, 1

        .ktext 0x80000180
skip:   csrr  t6, mepc
        addi  t6, t6, 4
        csrw  mepc, t6
        mret
