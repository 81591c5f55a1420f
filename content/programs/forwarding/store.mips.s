# @registers $s0 = 0x100, $s1 = 30, $s2 = 12
add  $t0, $s1, $s2
sw   $t0, 8($s0)
