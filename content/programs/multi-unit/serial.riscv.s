fmul.s ft4, ft0, ft2
fadd.s ft4, ft4, ft3
fsw    ft4, 0(s0)
fmul.s ft5, ft1, ft2
fadd.s ft5, ft5, ft3
fsw    ft5, 4(s0)
# @registers ft0 = 2, ft1 = 5, ft2 = 3
# @registers ft3 = 1, s0 = 0x100
