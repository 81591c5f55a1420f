mul  t0, s0, s1
add  t1, t0, s2
addi t0, s2, 1
sub  t2, t0, s0
# @registers s0 = 3, s1 = 4, s2 = 10
