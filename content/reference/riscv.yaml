# What each instruction and register is for, by section of the reference page. A key may list several names.
arithmetic:
  add:
    en: 'rd = rs1 + rs2.'
    zh-cn: 'rd = rs1 + rs2。'
  addi:
    en: 'rd = rs1 + imm.'
    zh-cn: 'rd = rs1 + imm。'
  sub:
    en: 'rd = rs1 − rs2.'
    zh-cn: 'rd = rs1 − rs2。'
  and:
    en: 'rd = rs1 AND rs2.'
    zh-cn: 'rd = rs1 与 rs2。'
  andi:
    en: 'rd = rs1 AND imm.'
    zh-cn: 'rd = rs1 与 imm。'
  or:
    en: 'rd = rs1 OR rs2.'
    zh-cn: 'rd = rs1 或 rs2。'
  ori:
    en: 'rd = rs1 OR imm.'
    zh-cn: 'rd = rs1 或 imm。'
  xor:
    en: 'rd = rs1 XOR rs2.'
    zh-cn: 'rd = rs1 异或 rs2。'
  xori:
    en: 'rd = rs1 XOR imm.'
    zh-cn: 'rd = rs1 异或 imm。'
  slt:
    en: 'rd = 1 if rs1 < rs2, and otherwise 0.'
    zh-cn: '若 rs1 < rs2，则 rd = 1，否则为 0。'
  sltu:
    en: 'rd = 1 if rs1 < rs2 as unsigned numbers, and otherwise 0.'
    zh-cn: '按无符号数比较，若 rs1 < rs2，则 rd = 1，否则为 0。'
  slti:
    en: 'rd = 1 if rs1 < imm, and otherwise 0.'
    zh-cn: '若 rs1 < imm，则 rd = 1，否则为 0。'
  sltiu:
    en: 'rd = 1 if rs1 < the sign-extended imm as unsigned numbers, and otherwise 0.'
    zh-cn: 'imm 符号扩展后按无符号数比较，若 rs1 < imm，则 rd = 1，否则为 0。'
  lui:
    en: 'rd = imm shifted left by 12.'
    zh-cn: 'rd = imm 左移 12 位。'
  auipc:
    en: 'rd = PC + (imm shifted left by 12).'
    zh-cn: 'rd = PC +（imm 左移 12 位）。'
  sll:
    en: 'rd = rs1 shifted left by the low 5 bits of rs2 (6 on RV64).'
    zh-cn: 'rd = rs1 左移，位数取 rs2 的低 5 位（RV64 为 6 位）。'
  srl:
    en: 'Like `sll`, but to the right, filling with zeros.'
    zh-cn: '同 `sll`，但向右移，高位补 0。'
  sra:
    en: 'Like `sll`, but to the right, filling with the sign.'
    zh-cn: '同 `sll`，但向右移，高位补符号位。'
  slli:
    en: 'rd = rs1 shifted left by shamt.'
    zh-cn: 'rd = rs1 左移 shamt 位。'
  srli:
    en: 'rd = rs1 shifted right by shamt, filling with zeros.'
    zh-cn: 'rd = rs1 右移 shamt 位，高位补 0。'
  srai:
    en: 'rd = rs1 shifted right by shamt, filling with its sign.'
    zh-cn: 'rd = rs1 右移 shamt 位，高位补符号位。'
  addw addiw subw sllw srlw sraw slliw srliw sraiw:
    en: 'As without the `w`, on the low 32 bits. The result is sign-extended.'
    zh-cn: '对低 32 位做去掉 `w` 的同名运算，结果作符号扩展。'
multiply:
  mul:
    en: 'rd = the low half of rs1 × rs2.'
    zh-cn: 'rd = rs1 × rs2 的低半部分。'
  mulh:
    en: 'rd = the high half of rs1 × rs2.'
    zh-cn: 'rd = rs1 × rs2 的高半部分。'
  mulhu:
    en: 'rd = the high half of rs1 × rs2, both unsigned.'
    zh-cn: 'rd = rs1 × rs2 的高半部分，两者都是无符号数。'
  mulhsu:
    en: 'rd = the high half of the signed rs1 × the unsigned rs2.'
    zh-cn: 'rd = 有符号的 rs1 × 无符号的 rs2 的高半部分。'
  div:
    en: 'rd = rs1 ÷ rs2, rounded towards zero. Division by zero gives −1.'
    zh-cn: 'rd = rs1 ÷ rs2，向零取整。除数为零时得 −1。'
  divu:
    en: 'rd = rs1 ÷ rs2, unsigned. Division by zero gives all ones.'
    zh-cn: 'rd = rs1 ÷ rs2，按无符号数计算。除数为零时得全 1。'
  rem:
    en: 'rd = the remainder of `div`. Division by zero gives rs1.'
    zh-cn: 'rd = `div` 的余数。除数为零时得 rs1。'
  remu:
    en: 'rd = the remainder of `divu`. Division by zero gives rs1.'
    zh-cn: 'rd = `divu` 的余数。除数为零时得 rs1。'
  mulw divw divuw remw remuw:
    en: 'As without the `w`, on the low 32 bits. The result is sign-extended.'
    zh-cn: '对低 32 位做去掉 `w` 的同名运算，结果作符号扩展。'
memory:
  lw:
    en: 'rd = the word at rs1 + imm, sign-extended on RV64.'
    zh-cn: 'rd = 地址 rs1 + imm 处的字，在 RV64 上作符号扩展。'
  lh:
    en: 'rd = the halfword at rs1 + imm, sign-extended.'
    zh-cn: 'rd = 地址 rs1 + imm 处的半字，作符号扩展。'
  lhu:
    en: 'rd = the halfword at rs1 + imm, zero-extended.'
    zh-cn: 'rd = 地址 rs1 + imm 处的半字，作零扩展。'
  lb:
    en: 'rd = the byte at rs1 + imm, sign-extended.'
    zh-cn: 'rd = 地址 rs1 + imm 处的字节，作符号扩展。'
  lbu:
    en: 'rd = the byte at rs1 + imm, zero-extended.'
    zh-cn: 'rd = 地址 rs1 + imm 处的字节，作零扩展。'
  sw:
    en: 'Stores the word in rs2 at rs1 + imm.'
    zh-cn: '把 rs2 中的字存到地址 rs1 + imm。'
  sh:
    en: 'Stores the low halfword of rs2 at rs1 + imm.'
    zh-cn: '把 rs2 的低半字存到地址 rs1 + imm。'
  sb:
    en: 'Stores the low byte of rs2 at rs1 + imm.'
    zh-cn: '把 rs2 的低字节存到地址 rs1 + imm。'
  lwu:
    en: 'rd = the word at rs1 + imm, zero-extended.'
    zh-cn: 'rd = 地址 rs1 + imm 处的字，作零扩展。'
  ld:
    en: 'rd = the doubleword at rs1 + imm.'
    zh-cn: 'rd = 地址 rs1 + imm 处的双字。'
  sd:
    en: 'Stores all 64 bits of rs2 at rs1 + imm.'
    zh-cn: '把 rs2 的全部 64 位存到地址 rs1 + imm。'
transfer:
  beq:
    en: 'Branches if rs1 = rs2.'
    zh-cn: 'rs1 = rs2 时跳转。'
  bne:
    en: 'Branches if rs1 ≠ rs2.'
    zh-cn: 'rs1 ≠ rs2 时跳转。'
  blt:
    en: 'Branches if rs1 < rs2.'
    zh-cn: 'rs1 < rs2 时跳转。'
  bge:
    en: 'Branches if rs1 ≥ rs2.'
    zh-cn: 'rs1 ≥ rs2 时跳转。'
  bltu:
    en: 'Branches if rs1 < rs2, unsigned.'
    zh-cn: '按无符号数比较，rs1 < rs2 时跳转。'
  bgeu:
    en: 'Branches if rs1 ≥ rs2, unsigned.'
    zh-cn: '按无符号数比较，rs1 ≥ rs2 时跳转。'
  jal:
    en: 'Jumps to PC + offset, and puts the return address in rd.'
    zh-cn: '跳转到 PC + offset，并把返回地址写入 rd。'
  jalr:
    en: 'Jumps to rs1 + imm with bit 0 cleared, and puts the return address in rd.'
    zh-cn: '跳转到 rs1 + imm（最低位清零），并把返回地址写入 rd。'
system:
  ecall:
    en: 'Calls the service whose number is in `a7`.'
    zh-cn: '执行编号在 `a7` 中的系统调用。'
  ebreak:
    en: 'Raises a breakpoint exception.'
    zh-cn: '引发断点异常。'
  mret:
    en: 'Leaves a handler, and resumes at the address in `mepc`.'
    zh-cn: '退出处理程序，从 `mepc` 中的地址继续执行。'
  uret:
    en: 'Leaves a handler, and resumes at the address in `uepc`.'
    zh-cn: '退出处理程序，从 `uepc` 中的地址继续执行。'
  csrrw:
    en: 'rd = csr, and csr = rs1.'
    zh-cn: 'rd = csr，同时 csr = rs1。'
  csrrs:
    en: 'rd = csr, and the bits that are 1 in rs1 are set in csr.'
    zh-cn: 'rd = csr，并把 csr 中与 rs1 的 1 对应的位置 1。'
  csrrc:
    en: 'rd = csr, and the bits that are 1 in rs1 are cleared in csr.'
    zh-cn: 'rd = csr，并把 csr 中与 rs1 的 1 对应的位清零。'
  csrrwi csrrsi csrrci:
    en: 'As without the `i`, with a 5-bit unsigned constant in place of rs1.'
    zh-cn: '与去掉 `i` 的指令相同，但用 5 位无符号常数代替 rs1。'
  fence:
    en: 'Orders memory accesses. Here it does nothing.'
    zh-cn: '保证访存顺序。在这里不做任何事。'
  fence.i:
    en: 'Makes stores visible to fetch. Here it does nothing.'
    zh-cn: '使此前的存数对取指可见。在这里不做任何事。'
  wfi:
    en: 'Waits for an interrupt. Here it does nothing.'
    zh-cn: '等待中断。在这里不做任何事。'
float:
  flw:
    en: 'rd = the single at rs1 + imm.'
    zh-cn: 'rd = 地址 rs1 + imm 处的单精度数。'
  fld:
    en: 'rd = the double at rs1 + imm.'
    zh-cn: 'rd = 地址 rs1 + imm 处的双精度数。'
  fsw:
    en: 'Stores the single in rs2 at rs1 + imm.'
    zh-cn: '把 rs2 中的单精度数存到地址 rs1 + imm。'
  fsd:
    en: 'Stores the double in rs2 at rs1 + imm.'
    zh-cn: '把 rs2 中的双精度数存到地址 rs1 + imm。'
  fadd.s fadd.d:
    en: 'rd = rs1 + rs2.'
    zh-cn: 'rd = rs1 + rs2。'
  fsub.s fsub.d:
    en: 'rd = rs1 − rs2.'
    zh-cn: 'rd = rs1 − rs2。'
  fmul.s fmul.d:
    en: 'rd = rs1 × rs2.'
    zh-cn: 'rd = rs1 × rs2。'
  fdiv.s fdiv.d:
    en: 'rd = rs1 ÷ rs2.'
    zh-cn: 'rd = rs1 ÷ rs2。'
  fsqrt.s fsqrt.d:
    en: 'rd = the square root of rs1.'
    zh-cn: 'rd = rs1 的平方根。'
  fmadd.s fmadd.d:
    en: 'rd = rs1 × rs2 + rs3, rounded once.'
    zh-cn: 'rd = rs1 × rs2 + rs3，只舍入一次。'
  fmsub.s fmsub.d:
    en: 'rd = rs1 × rs2 − rs3, rounded once.'
    zh-cn: 'rd = rs1 × rs2 − rs3，只舍入一次。'
  fnmsub.s fnmsub.d:
    en: 'rd = −(rs1 × rs2) + rs3, rounded once.'
    zh-cn: 'rd = −(rs1 × rs2) + rs3，只舍入一次。'
  fnmadd.s fnmadd.d:
    en: 'rd = −(rs1 × rs2) − rs3, rounded once.'
    zh-cn: 'rd = −(rs1 × rs2) − rs3，只舍入一次。'
  fmin.s fmin.d:
    en: 'rd = the smaller of rs1 and rs2.'
    zh-cn: 'rd = rs1 与 rs2 中较小者。'
  fmax.s fmax.d:
    en: 'rd = the larger of rs1 and rs2.'
    zh-cn: 'rd = rs1 与 rs2 中较大者。'
  fsgnj.s fsgnj.d:
    en: 'rd = rs1 with the sign of rs2.'
    zh-cn: 'rd = rs1，符号取 rs2 的符号。'
  fsgnjn.s fsgnjn.d:
    en: 'rd = rs1 with the opposite of the sign of rs2.'
    zh-cn: 'rd = rs1，符号取 rs2 符号的反。'
  fsgnjx.s fsgnjx.d:
    en: 'rd = rs1 with the XOR of the two signs.'
    zh-cn: 'rd = rs1，符号取两者符号的异或。'
  feq.s feq.d:
    en: 'The integer rd = 1 if rs1 = rs2, and otherwise 0.'
    zh-cn: '若 rs1 = rs2，则整数寄存器 rd = 1，否则为 0。'
  flt.s flt.d:
    en: 'The integer rd = 1 if rs1 < rs2, and otherwise 0.'
    zh-cn: '若 rs1 < rs2，则整数寄存器 rd = 1，否则为 0。'
  fle.s fle.d:
    en: 'The integer rd = 1 if rs1 ≤ rs2, and otherwise 0.'
    zh-cn: '若 rs1 ≤ rs2，则整数寄存器 rd = 1，否则为 0。'
  fclass.s fclass.d:
    en: 'Sets one bit of the integer rd for the kind of number in rs1: zero, infinite, NaN and so on.'
    zh-cn: '按 rs1 的类别（零、无穷、NaN 等）把整数寄存器 rd 的某一位置 1。'
  fcvt.w.s fcvt.w.d:
    en: 'The integer rd = rs1 as a signed word.'
    zh-cn: '整数寄存器 rd = rs1 转为 32 位有符号整数。'
  fcvt.wu.s fcvt.wu.d:
    en: 'The integer rd = rs1 as an unsigned word.'
    zh-cn: '整数寄存器 rd = rs1 转为 32 位无符号整数。'
  fcvt.s.w fcvt.d.w:
    en: 'rd = the signed word in the integer rs1, converted.'
    zh-cn: 'rd = 整数寄存器 rs1 中的 32 位有符号数转为浮点数。'
  fcvt.s.wu fcvt.d.wu:
    en: 'rd = the unsigned word in the integer rs1, converted.'
    zh-cn: 'rd = 整数寄存器 rs1 中的 32 位无符号数转为浮点数。'
  fcvt.s.d:
    en: 'rd = the double in rs1, in single precision.'
    zh-cn: 'rd = rs1 由双精度转为单精度。'
  fcvt.d.s:
    en: 'rd = the single in rs1, in double precision.'
    zh-cn: 'rd = rs1 由单精度转为双精度。'
  fmv.x.s fmv.x.d:
    en: 'The integer rd = the bits of rs1.'
    zh-cn: '把 rs1 的各位原样送入整数寄存器 rd。'
  fmv.s.x fmv.d.x:
    en: 'rd = the bits of the integer rs1.'
    zh-cn: '把整数寄存器 rs1 的各位原样送入 rd。'
  fcvt.l.s fcvt.l.d:
    en: 'The integer rd = rs1 as a signed doubleword.'
    zh-cn: '整数寄存器 rd = rs1 转为 64 位有符号整数。'
  fcvt.lu.s fcvt.lu.d:
    en: 'The integer rd = rs1 as an unsigned doubleword.'
    zh-cn: '整数寄存器 rd = rs1 转为 64 位无符号整数。'
  fcvt.s.l fcvt.d.l:
    en: 'rd = the signed doubleword in the integer rs1, converted.'
    zh-cn: 'rd = 整数寄存器 rs1 中的 64 位有符号数转为浮点数。'
  fcvt.s.lu fcvt.d.lu:
    en: 'rd = the unsigned doubleword in the integer rs1, converted.'
    zh-cn: 'rd = 整数寄存器 rs1 中的 64 位无符号数转为浮点数。'
registers:
  zero:
    en: 'Always 0'
    zh-cn: '恒为 0'
  ra:
    en: 'Return address'
    zh-cn: '返回地址'
  sp:
    en: 'Stack pointer'
    zh-cn: '栈指针'
  gp:
    en: 'Global pointer'
    zh-cn: '全局指针'
  tp:
    en: 'Thread pointer'
    zh-cn: '线程指针'
  t0 t1 t2 t3 t4 t5 t6:
    en: 'Temporaries, which a call may change'
    zh-cn: '临时值，函数调用可能改变它们'
  s0:
    en: 'A saved value, or the frame pointer, `fp`'
    zh-cn: '保存值，或用作帧指针 `fp`'
  s1 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11:
    en: 'Saved values, which a call must preserve'
    zh-cn: '保存值，函数调用前后须保持不变'
  a0 a1:
    en: 'Arguments and results'
    zh-cn: '参数和返回值'
  a2 a3 a4 a5 a6:
    en: 'Arguments'
    zh-cn: '参数'
  a7:
    en: 'An argument, or a service’s number'
    zh-cn: '参数，或系统调用号'
control:
  fflags:
    en: 'Floating-point exception flags'
    zh-cn: '浮点异常标志'
  frm:
    en: 'The rounding mode'
    zh-cn: '舍入模式'
  fcsr:
    en: '`frm` and `fflags` together'
    zh-cn: '`frm` 与 `fflags` 的合并'
  mstatus ustatus:
    en: 'Whether interrupts are enabled'
    zh-cn: '是否允许中断'
  mie uie:
    en: 'Which interrupts are enabled'
    zh-cn: '允许哪些中断'
  mtvec utvec:
    en: 'The handler’s address'
    zh-cn: '处理程序的入口地址'
  mscratch uscratch:
    en: 'Free for the handler’s use'
    zh-cn: '供处理程序暂存数据'
  mepc uepc:
    en: 'Where to resume'
    zh-cn: '返回后继续执行的地址'
  mcause ucause:
    en: 'The cause of the exception or interrupt'
    zh-cn: '异常或中断的原因'
  mtval utval:
    en: 'More about the cause, such as the bad address'
    zh-cn: '原因的补充信息，如出错的地址'
  mip uip:
    en: 'Which interrupts are pending'
    zh-cn: '哪些中断待处理'
  cycle:
    en: 'The cycle count; read-only'
    zh-cn: '周期计数，只读'
  time:
    en: 'Microseconds, one an instruction; read-only'
    zh-cn: '微秒数，每条指令计 1，只读'
  instret:
    en: 'Instructions completed; read-only'
    zh-cn: '已完成的指令数，只读'
  cycleh timeh instreth:
    en: 'A counter’s high half, always 0 here'
    zh-cn: '计数器的高 32 位，在这里恒为 0'
  mhartid:
    en: 'The processor’s number, 0'
    zh-cn: '处理器编号，为 0'
