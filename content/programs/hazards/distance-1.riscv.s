# @registers s0 = 6, s1 = 2
add  t0, s0, s1
sub  t1, t0, s1
addi t2, zero, 1
addi t3, zero, 2
