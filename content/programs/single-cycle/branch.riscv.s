# @registers s1 = 5, s2 = 5, s3 = 9
      beq  s1, s3, done
      beq  s1, s2, done
      addi t0, zero, 1
      addi t1, zero, 2
done: add  t2, s1, s3
