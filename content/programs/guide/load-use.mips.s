# @registers $s0 = 0x100, $s1 = 2
# @memory 0x100 = 40
lw   $t0, 0($s0)
add  $t1, $t0, $s1
sw   $t1, 4($s0)
