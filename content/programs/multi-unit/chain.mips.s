lwc1  $f1, 0($s0)
mul.s $f2, $f1, $f0
add.s $f3, $f2, $f4
swc1  $f3, 0($s0)
# @registers $f0 = 3, $f4 = 1, $s0 = 0x100
# @memory 0x100 = 0x40000000
