# @registers s1 = 12, s2 = 10
add t0, s1, s2
sub t0, t0, s1
and t1, s1, s2
slt t2, t1, s1
