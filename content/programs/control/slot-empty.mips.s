# @registers $s0 = 0x100, $s1 = 0x10c
# @memory 0x100 = 10, 20, 30
loop: lw   $t0, 0($s0)
      addi $s0, $s0, 4
      add  $t1, $t1, $t0
      bne  $s0, $s1, loop
      nop
      sw   $t1, 0($s1)
