// screen.h: the console's text on the display, in VGA text mode or drawn into a framebuffer.
#pragma once
#include <stdbool.h>
#include <stddef.h>

// Until this is called, or if there is no display, writing does nothing.
void screen_start(void);
bool screen_is_present(void);
// UTF-8, of which only ASCII has shapes: any other character shows as `?`.
void screen_write(const char *bytes, size_t length);
