    mul  t0, s0, s1
    bne  t0, zero, done
    addi t1, zero, 99
    sw   t1, 0(s2)
done:
    addi t2, t1, 1
# @registers s0 = 3, s1 = 4
# @registers s2 = 0x100, t1 = 5
