fmul.s ft0, ft1, ft2
flw    ft0, 0(s0)
fsw    ft0, 4(s0)
# @registers ft1 = 2, ft2 = 3, s0 = 0x100
# @memory 0x100 = 0x3f800000
