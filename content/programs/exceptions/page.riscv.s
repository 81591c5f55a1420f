# @registers s0 = 0x2000, mtvec = bring
# @memory 0x2000 = 42
# @page-fault 0x2000
        lw    t0, 0(s0)
        addi  s0, s0, 4
        add   t1, t0, t0

        .ktext 0x80000180
bring:  csrr  t6, mtval
        lui   t5, 0xffff0
        sw    t6, 16(t5)
        mret
