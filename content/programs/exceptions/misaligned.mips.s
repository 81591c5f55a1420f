# @registers $s0 = 0x102, $s1 = 0x200
# @memory 0x100 = 42
        addi  $t1, $zero, 7
        lw    $t0, 0($s0)
        sw    $t1, 0($s1)
        addi  $t2, $zero, 8
        addi  $t3, $zero, 9
