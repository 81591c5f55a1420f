# @registers $s0 = 1
      addi $t0, $s0, -1
      beq  $t0, $zero, done
      addi $t1, $zero, 1
      addi $t2, $zero, 2
done: addi $t3, $zero, 3
