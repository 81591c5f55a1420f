# @registers $s0 = 0x100, $s1 = 5, $s2 = 7
# @memory 0x108 = 30
      add  $t0, $s1, $s2
      addi $t1, $t0, -3
      lw   $t2, 8($s0)
      sw   $t1, 36($s0)
      beq  $t1, $t2, done
      j    done
done: or   $t3, $t1, $t2
