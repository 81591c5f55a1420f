        addi  t0, zero, 10
loop:   addi  t0, t0, -1
        addi  s0, s0, 3
        addi  s1, s1, 5
        bne   t0, zero, loop
        add   s2, s0, s1
