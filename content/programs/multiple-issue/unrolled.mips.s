loop:
    lw   $t1, 0($s0)
    addi $s0, $s0, -16
    lw   $t2, 12($s0)
    lw   $t3, 8($s0)
    add  $t1, $t1, $s2
    lw   $t0, 4($s0)
    add  $t2, $t2, $s2
    add  $t3, $t3, $s2
    sw   $t1, 16($s0)
    add  $t0, $t0, $s2
    sw   $t2, 12($s0)
    sw   $t3, 8($s0)
    sw   $t0, 4($s0)
    bne  $s0, $s1, loop
# @registers $s0 = 0x11c, $s1 = 0xfc, $s2 = 100
# @memory 0x100 = 1, 2, 3, 4, 5, 6, 7, 8
