mul.s $f0, $f1, $f2
lwc1  $f0, 0($s0)
swc1  $f0, 4($s0)
# @registers $f1 = 2, $f2 = 3, $s0 = 0x100
# @memory 0x100 = 0x3f800000
