# @registers $s0 = 0x100, $s1 = 4, $t0 = 7
sw   $t0, 8($s0)
add  $t1, $s0, $t0
addi $zero, $s1, 1
add  $t2, $zero, $s1
