# @registers $s0 = 0x2000
# @memory 0x2000 = 42
# @page-fault 0x2000
        lw    $t0, 0($s0)
        addi  $s0, $s0, 4
        add   $t1, $t0, $t0

        .ktext 0x80000180
bring:  mfc0  $k0, $8
        lui   $k1, 0xffff
        sw    $k0, 16($k1)
        eret
