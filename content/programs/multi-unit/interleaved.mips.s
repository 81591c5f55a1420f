mul.s $f4, $f0, $f2
mul.s $f5, $f1, $f2
add.s $f4, $f4, $f3
add.s $f5, $f5, $f3
swc1  $f4, 0($s0)
swc1  $f5, 4($s0)
# @registers $f0 = 2, $f1 = 5, $f2 = 3
# @registers $f3 = 1, $s0 = 0x100
