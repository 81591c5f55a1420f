# @registers $s0 = 0x100, $s1 = 8
# @memory 0x100 = 20
      lw   $t0, 0($s0)
      add  $t1, $t0, $s1
      beq  $t1, $zero, done
done: sw   $t1, 4($s0)
