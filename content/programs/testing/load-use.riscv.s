addi t0, zero, 40
sw   t0, 8(zero)
lw   t1, 8(zero)
addi t1, t1, 1
addi t2, zero, 1
