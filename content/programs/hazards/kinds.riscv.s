# @registers s0 = 6, s1 = 2, s2 = 3
add  t0, s0, s1
sub  t1, t0, s2
addi s2, zero, 10
or   t1, s0, s1
