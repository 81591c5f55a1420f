# @registers s0 = 0x100, s1 = 2
# @memory 0x100 = 0x110, 4, 5, 6, 7
lw   t0, 0(s0)
lw   t1, 0(t0)
add  t2, t1, s1
sw   t2, 20(s0)
lw   t3, 4(s0)
add  t4, t3, s1
sw   t4, 24(s0)
sw   t4, 28(s0)
lw   t5, 8(s0)
sub  t6, t5, s1
addi s2, s2, 1
add  t0, t6, s1
sw   t0, 32(s0)
sw   t0, 36(s0)
lw   t1, 12(s0)
addi s3, s3, 1
sw   t1, 40(s0)
lw   t2, 16(s0)
addi s4, s4, 1
sw   t2, 44(s0)
