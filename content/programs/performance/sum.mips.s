# @registers $s0 = 0x100, $s1 = 0x150
# @memory 0x100 = 3,1,4,1,5,9,2,6,5,3
# @memory 0x128 = 5,8,9,7,9,3,2,3,8,4
loop: lw   $t0, 0($s0)
      add  $s2, $s2, $t0
      addi $s0, $s0, 4
      bne  $s0, $s1, loop
      sw   $s2, 0($s1)
