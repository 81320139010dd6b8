// words.h: a line of words, as on the kernel's command line and in the monitor.
//
// Spaces separate words. Quotes, single or double, keep spaces in a word and can make an empty one. Outside single
// quotes, \xHH is any byte but zero, and a backslash before another character is that character. This also reads what
// GRUB makes of a word with spaces or quotes.
#pragma once
#include <stdbool.h>

enum { MAX_WORDS = 16384 };
enum { STATUS_USAGE = 2 }; // A wrong command line, be it the command's, the kernel's or the monitor's.

// Zero-terminated words, one after the other.
typedef struct {
    const char *first;
    int count;
} Words;

// Rewrites `line` in place. Words beyond MAX_WORDS are left out.
Words words_split(char *line);
// Removes the first word and returns it, or NULL if there is none.
const char *words_take(Words *words);

// The value of a hexadecimal digit, or -1.
int hex_digit(char digit);
// The byte that `text` starts with in the form \xHH, or -1. It reads no further than the first character that differs.
int escaped_byte(const char *text);
