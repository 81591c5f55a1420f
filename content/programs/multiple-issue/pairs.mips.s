lw   $t0, 0($s0)
addi $t1, $s1, 1
add  $t2, $t0, $t1
sw   $t2, 4($s0)
addi $s0, $s0, 8
# @registers $s0 = 0x100, $s1 = 4
# @memory 0x100 = 7
