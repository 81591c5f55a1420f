# @registers $a0 = 21
       jal  twice
       addi $t0, $a0, 1
       j    done
twice: add  $a0, $a0, $a0
       jr   $ra
done:  addi $t1, $t0, 1
