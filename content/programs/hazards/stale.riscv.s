# @registers t0 = 1
addi t0, zero, 50
addi t1, t0, 0
addi t2, t0, 0
addi t3, t0, 0
addi t4, t0, 0
