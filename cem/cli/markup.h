// markup.h: any bytes as text that is safe to show.
#pragma once
#include "support/buffer.h"

// Valid UTF-8 with no control character but newline and tab. Other bytes are spelled \xHH.
const char *printable(const char *bytes, size_t length);
// The same, fit for an XML element or attribute.
const char *xml_escaped(const char *text);
