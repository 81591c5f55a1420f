# @registers $s0 = 0x100, $s1 = 4
# @memory 0x100 = 20
addi $t0, $s1, 1
add  $t1, $t0, $t0
sub  $t2, $t1, $s1
lw   $t3, 0($s0)
addi $s0, $s0, 4
add  $t4, $t3, $s1
