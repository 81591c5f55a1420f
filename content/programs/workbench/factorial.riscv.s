        .globl factorial
factorial:
        blez  a0, one
        addi  sp, sp, -16
        sw    ra, 4(sp)
        sw    a0, 0(sp)
        addi  a0, a0, -1
        jal   factorial
        lw    ra, 4(sp)
        lw    t0, 0(sp)
        mul   a0, a0, t0
        addi  sp, sp, 16
        ret
one:    li    a0, 1
        ret
