# @registers $s0 = 0x100, $s1 = 12
# @registers $s2 = 5
# @memory 0x100 = 10, 20, 30
lw  $t0, 8($s0)
add $t1, $s1, $s2
sub $t2, $s1, $s2
or  $t3, $s1, $s2
