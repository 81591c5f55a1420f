flw    f1, 0(s0)
fmul.s f2, f1, f0
fadd.s f3, f2, f4
fsw    f3, 0(s0)
# @registers f0 = 3, f4 = 1, s0 = 0x100
# @memory 0x100 = 0x40000000
