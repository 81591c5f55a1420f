fmul.s ft0, ft1, ft2
fadd.s ft3, ft4, ft5
addi   t0, t0, 1
lw     t1, 0(s0)
# @registers ft1 = 2, ft2 = 3, ft4 = 4
# @registers ft5 = 5, s0 = 0x100
# @memory 0x100 = 7
