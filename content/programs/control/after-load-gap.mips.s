# @registers $s0 = 0x100, $t0 = 9
# @memory 0x100 = 0
      lw   $t0, 0($s0)
      addi $s0, $s0, 4
      beq  $t0, $zero, done
      addi $t1, $zero, 1
      addi $t2, $zero, 2
done: addi $t3, $zero, 3
