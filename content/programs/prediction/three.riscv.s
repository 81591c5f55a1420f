# @registers t0 = 6
loop:   addi  t0, t0, -1
        beq   s0, zero, second
        addi  s2, s2, 1
second: beq   s1, zero, third
        addi  s3, s3, 1
third:  bne   t0, zero, loop
        add   s4, s2, s3
