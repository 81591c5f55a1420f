div.s $f0, $f1, $f2
div.s $f3, $f4, $f2
addi  $t0, $t0, 1
# @registers $f1 = 6, $f2 = 2, $f4 = 10
