# @registers $s1 = 12, $s2 = 5, $t0 = 1
add $t0, $s1, $s2
add $t1, $t0, $t0
