# @registers s0 = 0x100
# @memory 0x100 = 10, 20, 30
lw t0, 8(s0)
