# @registers s0 = 9, s1 = 4
sub  t0, s0, s1
add  t1, t0, s1
or   t2, s0, t0
and  t3, t0, t2
