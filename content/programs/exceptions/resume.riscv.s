# @registers s0 = 0x100, mtvec = count
# @registers mstatus = 8, mie = 0x800
# @memory 0x100 = 21
# @interrupt 4
        lw    t0, 0(s0)
        add   t1, t0, t0
        beq   zero, zero, there
        addi  t1, zero, -1
        addi  t1, zero, -2
there:  sw    t1, 4(s0)

        .ktext 0x80000180
count:  addi  s7, s7, 1
        mret
