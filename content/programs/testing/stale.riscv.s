addi t0, zero, 3
addi t1, zero, 9
nop
nop
addi t0, zero, 5
sub  t2, t1, t0
nop
sw   t2, 0(zero)
