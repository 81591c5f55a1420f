# @registers $s0 = 6, $s1 = 2
add  $t0, $s0, $s1
sub  $t1, $s0, $s1
nop
add  $t2, $t0, $t0
nop
nop
add  $t3, $t2, $t1
