        addi s0, zero, 1
        addi t0, zero, 3
        addi t5, zero, 10
        nop
        addi t0, zero, 5
        add  t4, t0, t0
        nop
        nop
        nop
        bne  t4, t5, fail
        addi s1, zero, 1
passed: beq  zero, zero, passed
fail:   addi s1, zero, 2
failed: beq  zero, zero, failed
