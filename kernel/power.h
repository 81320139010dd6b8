// power.h: turning the machine off.
#pragma once

// A machine that has no way to do it halts instead.
_Noreturn void power_off(void);
