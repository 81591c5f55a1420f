# @registers $s0 = 0x100
# @memory 0x100 = 3, 4, 5
lw   $t0, 0($s0)
lw   $t1, 4($s0)
lw   $t3, 8($s0)
add  $t2, $t0, $t1
sw   $t2, 12($s0)
add  $t4, $t0, $t3
sw   $t4, 16($s0)
