      beq  $s0, $s1, same
      addi $t0, $zero, 1
      addi $t1, $zero, 2
same: addi $t2, $zero, 3
