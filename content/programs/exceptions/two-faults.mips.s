# @registers $s0 = 0x102
        lw    $t0, 0($s0)
        .word 0xffffffff
        addi  $t1, $zero, 1

        .ktext 0x80000180
skip:   mfc0  $k0, $14
        addi  $k0, $k0, 4
        mtc0  $k0, $14
        eret
