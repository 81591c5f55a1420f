# @registers $s0 = 0x100, $s1 = 0x200
# @memory 0x100 = 11, 22
lw   $t0, 0($s0)
sw   $t0, 0($s1)
lw   $t1, 4($s0)
sw   $t1, 4($s1)
