# @registers $s0 = 0x102
        addi  $t1, $zero, 7
        lw    $t0, 0($s0)
        addi  $t2, $zero, 8
        addi  $t3, $zero, 9

        .ktext 0x80000180
skip:   mfc0  $k0, $14
        addi  $k0, $k0, 4
        mtc0  $k0, $14
        eret
