# @registers $s0 = 0x100, $s1 = 8
# @memory 0x100 = 20
      lw   $t0, 0($s0)
      add  $t1, $t0, $s1
      addi $t1, $t1, 1
      sw   $t1, 4($s0)
      beq  $t0, $t1, done
      sub  $t2, $t1, $t0
done: slt  $t3, $t0, $t1
