// Runs +image=FILE until it spins, and logs it as +table, as +writes, or to +vcd=FILE.
`timescale 1ns / 1ns
module bench;
  parameter MIPS = 0;
  localparam LIMIT = 3000, NUMBER = MIPS ? 16 : 8, VERDICT = NUMBER + 1;

  reg clk = 0, rst_n = 0;
  reg [8 * 256:1] path;
  reg as_table, as_writes;
  integer i, cycle = 0, ending = 0;
  cpu #(MIPS) dut (clk, rst_n);
  always #5 clk = !clk;

  initial begin
    for (i = 0; i < 1024; i = i + 1) {dut.rom[i], dut.ram[i]} = 0;
    for (i = 0; i < 32; i = i + 1) dut.registers[i] = 0;
    if ($value$plusargs("image=%s", path)) $readmemh(path, dut.rom);
    if ($value$plusargs("vcd=%s", path)) begin
      $dumpfile(path);
      $dumpvars(0, dut);
    end
    as_table = $test$plusargs("table");
    as_writes = $test$plusargs("writes");
    $display("Five-stage CPU, test bench");
    if (as_table) $display("cycle PCF PCD PCE PCM PCW RegWriteW RdW ResultW MemWriteM ALUOutM WriteDataM StallD FlushD ForwardAE ForwardBE");
    #32 rst_n = 1;
  end

  always @(posedge clk) begin
    cycle = cycle + 1;
    if (as_table)
      $display("%4d %h %h %h %h %h %b %d %h %b %h %h %b %b %b %b", cycle, dut.if_pc, dut.id_pc, dut.ex_pc,
               dut.mem_pc, dut.wb_pc, dut.wb_regwrite, dut.wb_rd, dut.wb_data, dut.mem_we, dut.mem_addr,
               dut.mem_wdata, dut.stall, dut.flush, dut.forward_a, dut.forward_b);
    if (as_writes && dut.wb_regwrite) $display("%0t@%h: $%d <= %h", $time, dut.wb_pc, dut.wb_rd, dut.wb_data);
    if (as_writes && dut.mem_we) $display("%0t@%h: *%h <= %h", $time, dut.mem_pc, dut.mem_addr, dut.mem_wdata);
    if (dut.registers[VERDICT] != 0) ending = ending + 1;
    if (ending == 4 || cycle == LIMIT) begin
      $display("Finished with verdict %0d at case %0d", dut.registers[VERDICT], dut.registers[NUMBER]);
      $finish;
    end
  end
endmodule
