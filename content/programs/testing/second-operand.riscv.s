addi t0, zero, 9
sw   t0, 0(zero)
lw   t1, 0(zero)
addi t0, zero, 64
addi t0, zero, 5
