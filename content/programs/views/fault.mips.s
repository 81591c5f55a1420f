# @registers $s0 = 0x102
        addi  $t1, $zero, 1
        lw    $t0, 0($s0)
        addi  $t1, $t1, 1
        addi  $t1, $t1, 1

        .ktext 0x80000180
        mfc0  $k0, $14
        addi  $k0, $k0, 4
        mtc0  $k0, $14
        eret
