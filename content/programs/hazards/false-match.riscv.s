# @registers s0 = 6, s1 = 2
addi t0, s0, 1
addi t0, s1, 5
