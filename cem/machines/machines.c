// machines.c: the list of machines.
#include "machines/machine.h"

#define AS_ADDRESS(id) &id##_machine,
const Machine *const machines[] = {MACHINES(AS_ADDRESS) NULL};
