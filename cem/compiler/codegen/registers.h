// registers.h: where each virtual register is, as the instructions are written out in order.
//
// Allocation is greedy and follows the flow of control. A branch hands its state to both arms. Where paths meet, the
// first to arrive fixes the state and the others move their values to match. Spill slots are counted down from the
// return address, and rsp only drops below them for a call, so a path that calls nothing has no frame.
#pragma once
#include "compiler/codegen/ir.h"
#include "support/buffer.h"

extern Buffer *assembly_out;
__attribute__((format(printf, 1, 2))) void put(const char *format, ...);

const char *location_text(Location location);
const char *register_name(Location reg, int bytes);

// Forgets the temporaries of the last instruction, and the registers that it used for the last time.
void finish_instruction(const Instruction *instruction);

// The register that holds an operand, loading it if need be. It stays put until the instruction is finished.
Location use_register(Operand operand);
// An operand as a register, a spill slot or a 32-bit constant.
const char *use_any(Operand operand);
// Chooses a register for a result.
Location define_register(Item *item);
// The same, but it may be a register that holds one of the instruction's dying operands.
Location define_after_reading(Item *item, const Instruction *instruction);
// Gives a result the register of an operand that dies here, if there is one. Otherwise NOWHERE.
Location take_over(Item *item, Operand operand, const Instruction *instruction);
// Empties a register for the instruction's own use.
void reserve_register(Location reg);
void assign_register(Item *item, Location reg);
void load_operand(Location to, Operand operand);

// Puts all the operands in their places at once.
void place_operands(Operands operands, Locations places);

// Saves the survivors, except those in the registers of the mask `kept`. Returns the words of frame that they need.
int save_for_call(Items survivors, unsigned kept);
void forget_registers(unsigned kept);
// The words of frame that all spill slots now in use need.
int frame_in_use(void);
// Moves rsp so that the frame has at least this many words, or with `exactly` just that many. Returns how many it has.
int set_frame(int words, bool exactly);

void start_procedure(const Procedure *code);
void enter_block(const Block *block);
// Hands the present state to a block that has no other way in.
void branch_to(Block *block);
// Makes the moves that a jump needs.
void jump_to(Block *block, Operands arguments);
