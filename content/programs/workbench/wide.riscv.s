        li    a0, 0
        li    t0, 1
        li    s0, 90
next:   add   t1, a0, t0
        mv    a0, t0
        mv    t0, t1
        addi  s0, s0, -1
        bnez  s0, next
        sd    a0, -8(sp)
