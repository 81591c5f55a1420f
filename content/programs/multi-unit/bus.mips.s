add.s $f0, $f1, $f2
addi  $t0, $zero, 1
addi  $t1, $zero, 2
addi  $t2, $zero, 3
# @registers $f1 = 2, $f2 = 3
