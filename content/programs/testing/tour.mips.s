      addi $a2, $zero, 5
      addi $t0, $zero, 1
      addi $t1, $t0, 2
      sub  $t2, $t0, $t1
      add  $t3, $t0, $t1
      addi $t0, $zero, 64
      addi $t0, $zero, 5
      add  $t4, $t0, $t0
      sw   $t4, 8($zero)
      addi $zero, $zero, 7
      add  $t5, $zero, $zero
      sw   $a2, 12($zero)
      add  $t6, $a2, $zero
      lw   $t1, 8($zero)
      addi $t1, $t1, 1
      addi $t2, $zero, 1
      bne  $t1, $zero, over
      addi $t3, $zero, -1
      addi $t4, $zero, -1
      addi $t5, $zero, -1
over: addi $s0, $zero, 1
      addi $s1, $zero, 2
      addi $s2, $zero, 3
