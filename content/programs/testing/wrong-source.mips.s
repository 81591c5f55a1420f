addi $a2, $zero, 5
addi $t0, $zero, 1
addi $t0, $zero, 2
add  $t1, $t0, $t0
addi $zero, $zero, 7
add  $t2, $zero, $zero
sw   $a2, 12($zero)
add  $t3, $a2, $zero
