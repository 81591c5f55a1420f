# @registers s0 = 0x102, mtvec = skip
        j     main
skip:   csrr  t6, mepc
        addi  t6, t6, 4
        csrw  mepc, t6
        mret

main:   lw    t0, 0(s0)
        addi  t1, t1, 1
        addi  t1, t1, 1
