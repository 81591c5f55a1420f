mul.s $f0, $f1, $f2
add.s $f3, $f4, $f5
addi  $t0, $t0, 1
lw    $t1, 0($s0)
# @registers $f1 = 2, $f2 = 3, $f4 = 4
# @registers $f5 = 5, $s0 = 0x100
# @memory 0x100 = 7
