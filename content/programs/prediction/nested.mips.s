        addi  $t0, $zero, 5
outer:  addi  $t1, $zero, 4
inner:  addi  $s0, $s0, 1
        addi  $t1, $t1, -1
        bne   $t1, $zero, inner
        addi  $t0, $t0, -1
        bne   $t0, $zero, outer
        addi  $s1, $s0, 0
