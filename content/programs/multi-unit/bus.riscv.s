fadd.s ft0, ft1, ft2
addi   t0, zero, 1
addi   t1, zero, 2
addi   t2, zero, 3
# @registers ft1 = 2, ft2 = 3
