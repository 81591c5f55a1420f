addi t0, zero, 1
addi t1, t0, 2
sub  t2, t0, t1
add  t3, t0, t1
