loop:
    lw   t0, 0(s0)
    add  s2, s2, t0
    addi s0, s0, -4
    bne  s0, s1, loop
# @registers s0 = 0x11c, s1 = 0xfc
# @memory 0x100 = 1, 2, 3, 4, 5, 6, 7, 8
