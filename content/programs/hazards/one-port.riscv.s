# @registers s0 = 0x100
# @memory 0x100 = 7
lw   t0, 0(s0)
addi t1, zero, 1
addi t2, zero, 2
addi t3, zero, 3
addi t4, zero, 4
