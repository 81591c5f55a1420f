# @registers a0 = 21
        jal  double
        j    done
double: add  a0, a0, a0
        jr   ra
done:   addi s0, a0, 0
