# @registers s0 = 0x100
# @memory 0x100 = 21
lw   t0, 0(s0)
add  t1, t0, t0
sw   t1, 4(s0)
