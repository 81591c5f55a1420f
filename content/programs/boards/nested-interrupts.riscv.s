        li     sp, 0x400
wait:   j      wait

interrupt1:
        li     t6, 1
        j      serve
interrupt2:
        li     t6, 2
        j      serve
interrupt3:
        li     t6, 3
serve:  addi   sp, sp, -8
        sw     a0, 0(sp)
        sw     t0, 4(sp)
        mv     a0, t6
        li     a7, 34
        ecall
        csrrsi zero, ustatus, 1
        li     t0, 8
work:   addi   t0, t0, -1
        bne    t0, zero, work
        csrrci zero, ustatus, 1
        slli   s0, s0, 4
        or     s0, s0, a0
        lw     t0, 4(sp)
        lw     a0, 0(sp)
        addi   sp, sp, 8
        uret
