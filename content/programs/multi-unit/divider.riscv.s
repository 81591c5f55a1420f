fdiv.s ft0, ft1, ft2
fdiv.s ft3, ft4, ft2
addi   t0, t0, 1
# @registers ft1 = 6, ft2 = 2, ft4 = 10
