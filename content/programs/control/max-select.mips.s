# @registers $s0 = 8, $s1 = 3
slt  $t0, $s0, $s1
movn $s0, $s1, $t0
sw   $s0, 0x100($zero)
