// characters.h: the Report's classes of characters, for all of Unicode.
#pragma once
#include <stdint.h>

typedef enum {
    CHARACTER_OTHER,
    CHARACTER_SPACE,
    CHARACTER_SMALL,
    CHARACTER_LARGE,
    CHARACTER_INNER, // It may continue a name but not start one: a digit, a prime, an accent.
    CHARACTER_SYMBOL,
    CHARACTER_INVALID, // A byte that is no UTF-8.
} CharacterClass;

typedef struct {
    int32_t code;
    int length; // In bytes.
    CharacterClass class;
} Character;

// The first character of a text that ends with a zero byte.
Character character_at(const char *text);

// Each gives the first character that cannot continue a name, or an operator.
const char *characters_skip_name(const char *at);
const char *characters_skip_symbols(const char *at);

// The value of a hexadecimal digit, or 16.
int character_digit(char digit);
// The base that x, o or b stands for, or 10.
int character_base(char letter);
