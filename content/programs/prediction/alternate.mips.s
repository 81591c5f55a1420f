# @registers $t0 = 40
loop:   andi  $t1, $t0, 1
        addi  $t0, $t0, -1
        beq   $t1, $zero, even
        addi  $s0, $s0, 1
even:   addi  $s1, $s1, 1
        bne   $t0, $zero, loop
        sub   $s2, $s1, $s0
