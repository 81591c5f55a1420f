loop:
    lw   $t0, 0($s0)
    addi $s0, $s0, -4
    add  $t0, $t0, $s2
    sw   $t0, 4($s0)
    bne  $s0, $s1, loop
# @registers $s0 = 0x11c, $s1 = 0xfc, $s2 = 100
# @memory 0x100 = 1, 2, 3, 4, 5, 6, 7, 8
