# What each instruction and register is for, by section of the reference page. A key may list several names.
arithmetic:
  add:
    en: 'rd = rs + rt. Overflow raises an exception.'
    zh-cn: 'rd = rs + rt，溢出时引发异常。'
  addu:
    en: 'rd = rs + rt, ignoring overflow.'
    zh-cn: 'rd = rs + rt，不检查溢出。'
  addi:
    en: 'rt = rs + imm. Overflow raises an exception.'
    zh-cn: 'rt = rs + imm，溢出时引发异常。'
  addiu:
    en: 'rt = rs + imm, ignoring overflow. The immediate is still sign-extended.'
    zh-cn: 'rt = rs + imm，不检查溢出。立即数仍作符号扩展。'
  sub:
    en: 'rd = rs − rt. Overflow raises an exception.'
    zh-cn: 'rd = rs − rt，溢出时引发异常。'
  subu:
    en: 'rd = rs − rt, ignoring overflow.'
    zh-cn: 'rd = rs − rt，不检查溢出。'
  and:
    en: 'rd = rs AND rt.'
    zh-cn: 'rd = rs 与 rt。'
  andi:
    en: 'rt = rs AND imm, which is zero-extended.'
    zh-cn: 'rt = rs 与 imm，立即数作零扩展。'
  or:
    en: 'rd = rs OR rt.'
    zh-cn: 'rd = rs 或 rt。'
  ori:
    en: 'rt = rs OR imm, which is zero-extended.'
    zh-cn: 'rt = rs 或 imm，立即数作零扩展。'
  xor:
    en: 'rd = rs XOR rt.'
    zh-cn: 'rd = rs 异或 rt。'
  xori:
    en: 'rt = rs XOR imm, which is zero-extended.'
    zh-cn: 'rt = rs 异或 imm，立即数作零扩展。'
  nor:
    en: 'rd = NOT (rs OR rt).'
    zh-cn: 'rd = rs 或非 rt。'
  slt:
    en: 'rd = 1 if rs < rt, and otherwise 0.'
    zh-cn: '若 rs < rt，则 rd = 1，否则为 0。'
  sltu:
    en: 'rd = 1 if rs < rt as unsigned numbers, and otherwise 0.'
    zh-cn: '按无符号数比较，若 rs < rt，则 rd = 1，否则为 0。'
  slti:
    en: 'rt = 1 if rs < imm, and otherwise 0.'
    zh-cn: '若 rs < imm，则 rt = 1，否则为 0。'
  sltiu:
    en: 'rt = 1 if rs < the sign-extended imm as unsigned numbers, and otherwise 0.'
    zh-cn: 'imm 符号扩展后按无符号数比较，若 rs < imm，则 rt = 1，否则为 0。'
  lui:
    en: 'rt = imm shifted left by 16.'
    zh-cn: 'rt = imm 左移 16 位。'
  sll:
    en: 'rd = rt shifted left by shamt.'
    zh-cn: 'rd = rt 左移 shamt 位。'
  srl:
    en: 'rd = rt shifted right by shamt, filling with zeros.'
    zh-cn: 'rd = rt 右移 shamt 位，高位补 0。'
  sra:
    en: 'rd = rt shifted right by shamt, filling with its sign.'
    zh-cn: 'rd = rt 右移 shamt 位，高位补符号位。'
  rotr:
    en: 'rd = rt rotated right by shamt.'
    zh-cn: 'rd = rt 循环右移 shamt 位。'
  sllv:
    en: 'rd = rt shifted left by the low 5 bits of rs.'
    zh-cn: 'rd = rt 左移，位数取 rs 的低 5 位。'
  srlv:
    en: 'rd = rt shifted right by the low 5 bits of rs, filling with zeros.'
    zh-cn: 'rd = rt 右移，位数取 rs 的低 5 位，高位补 0。'
  srav:
    en: 'rd = rt shifted right by the low 5 bits of rs, filling with its sign.'
    zh-cn: 'rd = rt 右移，位数取 rs 的低 5 位，高位补符号位。'
  rotrv:
    en: 'rd = rt rotated right by the low 5 bits of rs.'
    zh-cn: 'rd = rt 循环右移，位数取 rs 的低 5 位。'
  movz:
    en: 'If rt is 0, rd = rs.'
    zh-cn: '若 rt 为 0，则 rd = rs。'
  movn:
    en: 'If rt is not 0, rd = rs.'
    zh-cn: '若 rt 不为 0，则 rd = rs。'
  clz:
    en: 'rd = the number of leading zeros in rs.'
    zh-cn: 'rd = rs 的前导 0 个数。'
  clo:
    en: 'rd = the number of leading ones in rs.'
    zh-cn: 'rd = rs 的前导 1 个数。'
  seb:
    en: 'rd = the low byte of rt, sign-extended.'
    zh-cn: 'rd = rt 的低字节作符号扩展。'
  seh:
    en: 'rd = the low halfword of rt, sign-extended.'
    zh-cn: 'rd = rt 的低半字作符号扩展。'
  wsbh:
    en: 'rd = rt with the two bytes of each halfword swapped.'
    zh-cn: 'rd = 把 rt 每个半字内的两个字节对调。'
  ext:
    en: 'rt = size bits of rs from bit pos up, zero-extended.'
    zh-cn: 'rt = rs 中从第 pos 位起的 size 位，作零扩展。'
  ins:
    en: 'Copies the low size bits of rs into rt, from bit pos up. The word holds pos + size − 1.'
    zh-cn: '把 rs 的低 size 位插入 rt 中从第 pos 位起的位置。指令字中存放的是 pos + size − 1。'
multiply:
  mul:
    en: 'rd = the low word of rs × rt. HI and LO get the product too, as in MARS.'
    zh-cn: 'rd = rs × rt 的低 32 位。与 MARS 一样，乘积也写入 HI 和 LO。'
  mult:
    en: 'HI and LO = the high and low words of rs × rt.'
    zh-cn: 'HI、LO = rs × rt 的高、低 32 位。'
  multu:
    en: 'HI and LO = the high and low words of rs × rt, unsigned.'
    zh-cn: 'HI、LO = rs × rt 的高、低 32 位，按无符号数计算。'
  madd:
    en: 'Adds rs × rt to the 64-bit number in HI and LO.'
    zh-cn: '把 rs × rt 加到 HI、LO 组成的 64 位数上。'
  maddu:
    en: 'Adds the unsigned rs × rt to HI and LO.'
    zh-cn: '把无符号乘积 rs × rt 加到 HI、LO 上。'
  msub:
    en: 'Subtracts rs × rt from the 64-bit number in HI and LO.'
    zh-cn: '从 HI、LO 组成的 64 位数中减去 rs × rt。'
  msubu:
    en: 'Subtracts the unsigned rs × rt from HI and LO.'
    zh-cn: '从 HI、LO 中减去无符号乘积 rs × rt。'
  div:
    en: 'LO = rs ÷ rt, and HI = the remainder. Division by zero changes neither.'
    zh-cn: 'LO = rs ÷ rt，HI = 余数。除数为零时两者都不变。'
  divu:
    en: 'LO = rs ÷ rt, and HI = the remainder, unsigned.'
    zh-cn: 'LO = rs ÷ rt，HI = 余数，按无符号数计算。'
  mfhi:
    en: 'rd = HI.'
    zh-cn: 'rd = HI。'
  mflo:
    en: 'rd = LO.'
    zh-cn: 'rd = LO。'
  mthi:
    en: 'HI = rs.'
    zh-cn: 'HI = rs。'
  mtlo:
    en: 'LO = rs.'
    zh-cn: 'LO = rs。'
memory:
  lw:
    en: 'rt = the word at rs + imm.'
    zh-cn: 'rt = 地址 rs + imm 处的字。'
  lh:
    en: 'rt = the halfword at rs + imm, sign-extended.'
    zh-cn: 'rt = 地址 rs + imm 处的半字，作符号扩展。'
  lhu:
    en: 'rt = the halfword at rs + imm, zero-extended.'
    zh-cn: 'rt = 地址 rs + imm 处的半字，作零扩展。'
  lb:
    en: 'rt = the byte at rs + imm, sign-extended.'
    zh-cn: 'rt = 地址 rs + imm 处的字节，作符号扩展。'
  lbu:
    en: 'rt = the byte at rs + imm, zero-extended.'
    zh-cn: 'rt = 地址 rs + imm 处的字节，作零扩展。'
  sw:
    en: 'Stores rt at rs + imm.'
    zh-cn: '把 rt 存到地址 rs + imm。'
  sh:
    en: 'Stores the low halfword of rt at rs + imm.'
    zh-cn: '把 rt 的低半字存到地址 rs + imm。'
  sb:
    en: 'Stores the low byte of rt at rs + imm.'
    zh-cn: '把 rt 的低字节存到地址 rs + imm。'
  lwl:
    en: 'Loads the high bytes of an unaligned word into rt, keeping the rest.'
    zh-cn: '把未对齐的字的高位字节读入 rt，其余字节不变。'
  lwr:
    en: 'Loads the low bytes of an unaligned word into rt, keeping the rest.'
    zh-cn: '把未对齐的字的低位字节读入 rt，其余字节不变。'
  swl:
    en: 'Stores the high bytes of rt as part of an unaligned word.'
    zh-cn: '把 rt 的高位字节存为未对齐的字的一部分。'
  swr:
    en: 'Stores the low bytes of rt as part of an unaligned word.'
    zh-cn: '把 rt 的低位字节存为未对齐的字的一部分。'
  ll:
    en: 'Load linked. With one processor, it is the same as `lw`.'
    zh-cn: '链接取数。只有一个处理器时与 `lw` 相同。'
  sc:
    en: 'Store conditional. With one processor it always stores, and sets rt to 1.'
    zh-cn: '条件存数。只有一个处理器时总能成功，并把 rt 置为 1。'
transfer:
  beq:
    en: 'Branches if rs = rt.'
    zh-cn: 'rs = rt 时跳转。'
  bne:
    en: 'Branches if rs ≠ rt.'
    zh-cn: 'rs ≠ rt 时跳转。'
  blez:
    en: 'Branches if rs ≤ 0.'
    zh-cn: 'rs ≤ 0 时跳转。'
  bgtz:
    en: 'Branches if rs > 0.'
    zh-cn: 'rs > 0 时跳转。'
  bltz:
    en: 'Branches if rs < 0.'
    zh-cn: 'rs < 0 时跳转。'
  bgez:
    en: 'Branches if rs ≥ 0.'
    zh-cn: 'rs ≥ 0 时跳转。'
  bltzal:
    en: 'If rs < 0, branches and puts the return address in `$ra`.'
    zh-cn: 'rs < 0 时跳转，并把返回地址写入 `$ra`。'
  bgezal:
    en: 'If rs ≥ 0, branches and puts the return address in `$ra`.'
    zh-cn: 'rs ≥ 0 时跳转，并把返回地址写入 `$ra`。'
  j:
    en: 'Jumps to the target.'
    zh-cn: '跳转到目标地址。'
  jal:
    en: 'Jumps to the target, and puts the return address in `$ra`.'
    zh-cn: '跳转到目标地址，并把返回地址写入 `$ra`。'
  jr:
    en: 'Jumps to the address in rs.'
    zh-cn: '跳转到 rs 中的地址。'
  jalr:
    en: 'Jumps to the address in rs, and puts the return address in rd, by default `$ra`.'
    zh-cn: '跳转到 rs 中的地址，并把返回地址写入 rd（默认为 `$ra`）。'
system:
  syscall:
    en: 'Calls the service whose number is in `$v0`.'
    zh-cn: '执行编号在 `$v0` 中的系统调用。'
  break:
    en: 'Raises a breakpoint exception.'
    zh-cn: '引发断点异常。'
  eret:
    en: 'Leaves a handler, and resumes at the address in EPC.'
    zh-cn: '退出处理程序，从 EPC 中的地址继续执行。'
  mfc0:
    en: 'rt = register rd of coprocessor 0.'
    zh-cn: 'rt = 协处理器 0 的 rd 号寄存器。'
  mtc0:
    en: 'Register rd of coprocessor 0 = rt.'
    zh-cn: '协处理器 0 的 rd 号寄存器 = rt。'
  sync:
    en: 'Orders memory accesses. Here it does nothing.'
    zh-cn: '保证访存顺序。在这里不做任何事。'
  teq:
    en: 'Traps if rs = rt.'
    zh-cn: 'rs = rt 时自陷。'
  tne:
    en: 'Traps if rs ≠ rt.'
    zh-cn: 'rs ≠ rt 时自陷。'
  tge:
    en: 'Traps if rs ≥ rt.'
    zh-cn: 'rs ≥ rt 时自陷。'
  tgeu:
    en: 'Traps if rs ≥ rt, unsigned.'
    zh-cn: '按无符号数比较，rs ≥ rt 时自陷。'
  tlt:
    en: 'Traps if rs < rt.'
    zh-cn: 'rs < rt 时自陷。'
  tltu:
    en: 'Traps if rs < rt, unsigned.'
    zh-cn: '按无符号数比较，rs < rt 时自陷。'
  teqi:
    en: 'Traps if rs = imm.'
    zh-cn: 'rs = imm 时自陷。'
  tnei:
    en: 'Traps if rs ≠ imm.'
    zh-cn: 'rs ≠ imm 时自陷。'
  tgei:
    en: 'Traps if rs ≥ imm.'
    zh-cn: 'rs ≥ imm 时自陷。'
  tgeiu:
    en: 'Traps if rs ≥ imm, unsigned.'
    zh-cn: '按无符号数比较，rs ≥ imm 时自陷。'
  tlti:
    en: 'Traps if rs < imm.'
    zh-cn: 'rs < imm 时自陷。'
  tltiu:
    en: 'Traps if rs < imm, unsigned.'
    zh-cn: '按无符号数比较，rs < imm 时自陷。'
float:
  lwc1:
    en: 'ft = the word at rs + imm.'
    zh-cn: 'ft = 地址 rs + imm 处的字。'
  ldc1:
    en: 'ft = the double at rs + imm.'
    zh-cn: 'ft = 地址 rs + imm 处的双精度数。'
  swc1:
    en: 'Stores the word in ft at rs + imm.'
    zh-cn: '把 ft 中的字存到地址 rs + imm。'
  sdc1:
    en: 'Stores the double in ft at rs + imm.'
    zh-cn: '把 ft 中的双精度数存到地址 rs + imm。'
  add.s add.d:
    en: 'fd = fs + ft.'
    zh-cn: 'fd = fs + ft。'
  sub.s sub.d:
    en: 'fd = fs − ft.'
    zh-cn: 'fd = fs − ft。'
  mul.s mul.d:
    en: 'fd = fs × ft.'
    zh-cn: 'fd = fs × ft。'
  div.s div.d:
    en: 'fd = fs ÷ ft.'
    zh-cn: 'fd = fs ÷ ft。'
  sqrt.s sqrt.d:
    en: 'fd = the square root of fs.'
    zh-cn: 'fd = fs 的平方根。'
  abs.s abs.d:
    en: 'fd = the absolute value of fs.'
    zh-cn: 'fd = fs 的绝对值。'
  neg.s neg.d:
    en: 'fd = −fs.'
    zh-cn: 'fd = −fs。'
  mov.s mov.d:
    en: 'fd = fs.'
    zh-cn: 'fd = fs。'
  movz.s movz.d:
    en: 'If rt is 0, fd = fs.'
    zh-cn: '若 rt 为 0，则 fd = fs。'
  movn.s movn.d:
    en: 'If rt is not 0, fd = fs.'
    zh-cn: '若 rt 不为 0，则 fd = fs。'
  movf.s movf.d:
    en: 'If flag cc is false, fd = fs.'
    zh-cn: '若条件标志 cc 为假，则 fd = fs。'
  movt.s movt.d:
    en: 'If flag cc is true, fd = fs.'
    zh-cn: '若条件标志 cc 为真，则 fd = fs。'
  movf:
    en: 'If flag cc is false, rd = rs.'
    zh-cn: '若条件标志 cc 为假，则 rd = rs。'
  movt:
    en: 'If flag cc is true, rd = rs.'
    zh-cn: '若条件标志 cc 为真，则 rd = rs。'
  mfc1:
    en: 'rt = the bits of fs.'
    zh-cn: '把 fs 的各位原样送入 rt。'
  mtc1:
    en: 'fs = the bits of rt.'
    zh-cn: '把 rt 的各位原样送入 fs。'
  mfhc1:
    en: 'rt = the high word of the double in fs.'
    zh-cn: 'rt = fs 中双精度数的高 32 位。'
  mthc1:
    en: 'The high word of the double in fs = rt.'
    zh-cn: 'fs 中双精度数的高 32 位 = rt。'
  round.w.s round.w.d:
    en: 'fd = fs rounded to the nearest integer, with ties to even.'
    zh-cn: 'fd = fs 舍入到最近的整数，恰在中间时取偶数。'
  trunc.w.s trunc.w.d:
    en: 'fd = fs rounded towards zero, as an integer.'
    zh-cn: 'fd = fs 向零取整。'
  ceil.w.s ceil.w.d:
    en: 'fd = fs rounded up, as an integer.'
    zh-cn: 'fd = fs 向上取整。'
  floor.w.s floor.w.d:
    en: 'fd = fs rounded down, as an integer.'
    zh-cn: 'fd = fs 向下取整。'
  cvt.w.s cvt.w.d:
    en: 'fd = fs as an integer, rounded towards zero as in MARS.'
    zh-cn: 'fd = fs 转为整数，与 MARS 一样向零取整。'
  cvt.s.w cvt.d.w:
    en: 'fd = the integer in fs, as a floating-point number.'
    zh-cn: 'fd = fs 中的整数转为浮点数。'
  cvt.s.d:
    en: 'fd = the double in fs, in single precision.'
    zh-cn: 'fd = fs 由双精度转为单精度。'
  cvt.d.s:
    en: 'fd = the single in fs, in double precision.'
    zh-cn: 'fd = fs 由单精度转为双精度。'
  c.eq.s c.seq.s c.eq.d c.seq.d:
    en: 'Flag cc = whether fs = ft.'
    zh-cn: '条件标志 cc = 是否 fs = ft。'
  c.lt.s c.olt.s c.lt.d c.olt.d:
    en: 'Flag cc = whether fs < ft.'
    zh-cn: '条件标志 cc = 是否 fs < ft。'
  c.le.s c.ole.s c.le.d c.ole.d:
    en: 'Flag cc = whether fs ≤ ft.'
    zh-cn: '条件标志 cc = 是否 fs ≤ ft。'
  c.ueq.s c.ngl.s c.ueq.d c.ngl.d:
    en: 'Flag cc = whether fs = ft or either is a NaN.'
    zh-cn: '条件标志 cc = 是否 fs = ft 或其中有 NaN。'
  c.ult.s c.nge.s c.ult.d c.nge.d:
    en: 'Flag cc = whether fs < ft or either is a NaN.'
    zh-cn: '条件标志 cc = 是否 fs < ft 或其中有 NaN。'
  c.ule.s c.ngt.s c.ule.d c.ngt.d:
    en: 'Flag cc = whether fs ≤ ft or either is a NaN.'
    zh-cn: '条件标志 cc = 是否 fs ≤ ft 或其中有 NaN。'
  c.un.s c.ngle.s c.un.d c.ngle.d:
    en: 'Flag cc = whether either operand is a NaN.'
    zh-cn: '条件标志 cc = 操作数中是否有 NaN。'
  c.f.s c.sf.s c.f.d c.sf.d:
    en: 'Flag cc = false.'
    zh-cn: '条件标志 cc = 假。'
  bc1t:
    en: 'Branches if flag cc is true.'
    zh-cn: '条件标志 cc 为真时跳转。'
  bc1f:
    en: 'Branches if flag cc is false.'
    zh-cn: '条件标志 cc 为假时跳转。'
registers:
  $zero:
    en: 'Always 0'
    zh-cn: '恒为 0'
  $at:
    en: 'The assembler’s, for expanding pseudo-instructions'
    zh-cn: '供汇编器展开伪指令'
  $v0 $v1:
    en: 'Results; `$v0` also holds a service’s number'
    zh-cn: '返回值；`$v0` 还用来存放系统调用号'
  $a0 $a1 $a2 $a3:
    en: 'Arguments'
    zh-cn: '参数'
  $t0 $t1 $t2 $t3 $t4 $t5 $t6 $t7 $t8 $t9:
    en: 'Temporaries, which a call may change'
    zh-cn: '临时值，函数调用可能改变它们'
  $s0 $s1 $s2 $s3 $s4 $s5 $s6 $s7:
    en: 'Saved values, which a call must preserve'
    zh-cn: '保存值，函数调用前后须保持不变'
  $k0 $k1:
    en: 'Reserved for exception handlers'
    zh-cn: '留给异常处理程序'
  $gp:
    en: 'Global pointer'
    zh-cn: '全局指针'
  $sp:
    en: 'Stack pointer'
    zh-cn: '栈指针'
  $fp:
    en: 'Frame pointer, also called `$s8`'
    zh-cn: '帧指针，又名 `$s8`'
  $ra:
    en: 'Return address'
    zh-cn: '返回地址'
