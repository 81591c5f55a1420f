# @registers $s0 = 0x100
# @memory 0x100 = 9, 4
lw   $t0, 0($s0)
lw   $t1, 4($s0)
add  $t2, $t0, $t1
sub  $t3, $t0, $t1
sw   $t2, 8($s0)
