# @registers $t0 = 1
addi $t0, $t0, 10
addi $t0, $t0, 100
addi $t0, $t0, 1000
