# @registers $s0 = 0x100, $s1 = 12
# @memory 0x100 = 6
      lw   $t0, 0($s0)
      add  $t1, $t0, $t0
      beq  $t1, $s1, done
      sub  $t1, $t1, $s1
      addi $t1, $t1, 1
done: sw   $t1, 4($s0)
