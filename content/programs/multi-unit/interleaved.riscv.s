fmul.s f4, f0, f2
fmul.s f5, f1, f2
fadd.s f4, f4, f3
fadd.s f5, f5, f3
fsw    f4, 0(s0)
fsw    f5, 4(s0)
# @registers f0 = 2, f1 = 5, f2 = 3, f3 = 1, s0 = 0x100
