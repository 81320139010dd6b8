// linux.h: what the files of the Linux platform share.
#pragma once
#include "platform/settings.h"

extern Settings linux_settings;

// Reserves the arena. False if the system refuses.
bool linux_memory_start(void);
