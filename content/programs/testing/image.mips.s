addi $t0, $zero, 16
lw   $t1, 4($t0)
sub  $t2, $t1, $t0
