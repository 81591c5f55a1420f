fmul.s f0, f1, f2
flw    f0, 0(s0)
fsw    f0, 4(s0)
# @registers f1 = 2, f2 = 3, s0 = 0x100
# @memory 0x100 = 0x3f800000
