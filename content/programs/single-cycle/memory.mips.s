# @registers $s0 = 0x100
# @memory 0x100 = 10, 20, 30, 40
lw   $t0, 8($s0)
addi $t0, $t0, -3
sw   $t0, 12($s0)
