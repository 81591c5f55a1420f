# @registers s0 = 0x100, s1 = 12
# @registers s2 = 5, s3 = 99
# @memory 0x100 = 10, 20, 30
lw   t0, 8(s0)
sub  t1, s1, s2
sw   s3, 4(s0)
addi t2, s1, 100
and  t3, s1, s2
