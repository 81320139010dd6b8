// markup.h: any bytes as text that is safe to show, or to put in another language.
#pragma once
#include "support/buffer.h"

// Valid UTF-8 with no control character but newline and tab. Other bytes are spelled \xHH.
const char *printable(const char *bytes, size_t length);
// The same, fit for an XML element.
const char *xml_escaped(const char *text);
// And for an attribute in double quotes, where a newline or a tab would be read as a space.
const char *xml_attribute(const char *text);

// One word for a shell, or for GRUB, which reads quotes alike.
const char *shell_quoted(const char *text);
