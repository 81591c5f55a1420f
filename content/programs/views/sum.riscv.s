        .data
list:   .word 7, -3, 12, 5
total:  .word 0
        .text
        la    s0, list
        addi  s1, s0, 16
next:   lw    t0, 0(s0)
        add   a0, a0, t0
        addi  s0, s0, 4
        bne   s0, s1, next
        sw    a0, 0(s0)
        li    a7, 1
        ecall
