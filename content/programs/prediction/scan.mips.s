# @registers $s0 = 0x100, $s1 = 0x120
# @memory 0x100 = 4, 7, 0, 2, 9, 5, 1, 8
loop:   lw    $t0, 0($s0)
        addi  $s0, $s0, 4
        beq   $t0, $zero, next
        addi  $s2, $s2, 1
next:   bne   $s0, $s1, loop
        sw    $s2, 0($s1)
