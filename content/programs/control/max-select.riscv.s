# @registers s0 = 8, s1 = 3
slt  t0, s0, s1
sub  t0, zero, t0
xor  t1, s0, s1
and  t1, t1, t0
xor  s0, s0, t1
sw   s0, 0x100(zero)
