lw   $t0, 0($s0)
addi $s0, $s0, 4
# @registers $s0 = 0x2000
# @page-fault 0x2000
