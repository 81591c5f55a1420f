flw    ft1, 0(s0)
fmul.s ft2, ft1, ft0
fadd.s ft3, ft2, ft4
fsw    ft3, 0(s0)
# @registers ft0 = 3, ft4 = 1, s0 = 0x100
# @memory 0x100 = 0x40000000
