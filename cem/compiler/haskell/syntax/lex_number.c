// lex_number.c: numbers. Later passes see only whole numbers and decimal fractions.
#include "compiler/haskell/syntax/characters.h"
#include "compiler/haskell/syntax/lexer.h"

#include <ctype.h>
#include <gmp.h>
#include <stdlib.h>
#include <string.h>

static const char *skip_underscores(const char *at) { return at + strspn(at, "_"); }

static void read_digits(Lexer *lexer, int base, Buffer *digits) {
    for (const char *digit; character_digit(*(digit = skip_underscores(lexer->at))) < base; lexer->at = digit + 1)
        buffer_put(digits, *digit);
}

static bool read_fraction(Lexer *lexer, int base, Buffer *digits) {
    if (lexer->at[0] != '.' || character_digit(lexer->at[1]) >= base) return false;
    buffer_put(digits, *lexer->at++);
    read_digits(lexer, base, digits);
    return true;
}

static bool read_exponent(Lexer *lexer, char mark, Buffer *digits) {
    const char *letter = skip_underscores(lexer->at);
    if (tolower((unsigned char)*letter) != mark) return false;
    const char *first = letter + 1 + (letter[1] == '-' || letter[1] == '+');
    if (character_digit(*first) >= 10) return false;
    buffer_put(digits, mark);
    if (letter[1] == '-') buffer_put(digits, '-');
    lexer->at = first;
    read_digits(lexer, 10, digits);
    return true;
}

// The number is `digits`, times the exponent's base to the power `exponent`, with the point `places` from its right.
typedef struct {
    const char *digits;
    long exponent, places;
} Scientific;

static Scientific take_apart(const char *text, char mark, Span span) {
    const char *letter = strchrnul(text, mark), *point = strchr(text, '.');
    long exponent = *letter ? strtol(letter + 1, NULL, 10) : 0;
    if (exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT)
        error_at(span, "this exponent is beyond the limit of %d", MAX_EXPONENT);
    Buffer digits = {0};
    for (const char *at = text; at < letter; at++)
        if (at != point) buffer_put(&digits, *at);
    return (Scientific){buffer_text(&digits), exponent, point ? letter - point - 1 : 0};
}

// Exactly, since 2^-n is 5^n * 10^-n.
static const char *hexadecimal_as_decimal(const char *text, Span span) {
    Scientific parts = take_apart(text, 'p', span);
    long twos = parts.exponent - 4 * parts.places;
    mpz_t number, scale;
    mpz_init_set_str(number, parts.digits, 16);
    mpz_init(scale);
    mpz_ui_pow_ui(scale, twos < 0 ? 5 : 2, (unsigned long)labs(twos));
    mpz_mul(number, number, scale);
    const char *digits = mpz_get_str(arena_alloc(mpz_sizeinbase(number, 10) + 2), 10, number);
    mpz_clears(number, scale, NULL);
    return arena_format("%se%ld", digits, twos < 0 ? twos : 0);
}

// The digits of a decimal fraction that is a whole number, or else NULL.
static const char *as_whole(const char *text, Span span) {
    Scientific parts = take_apart(text, 'e', span);
    long zeros = parts.exponent - parts.places, length = (long)strlen(parts.digits);
    if (zeros > 0) return arena_format("%s%0*d", parts.digits, (int)zeros, 0);
    long kept = length + zeros > 0 ? length + zeros : 0;
    if ((long)strspn(parts.digits + kept, "0") < length - kept) return NULL;
    return kept ? arena_format("%.*s", (int)kept, parts.digits) : "0";
}

// number ::= 0x hexadecimal [. hexadecimal] [p [+ | -] decimal] | 0o octal | 0b binary
//          | decimal [. decimal] [e [+ | -] decimal]
Literal *lex_number(Lexer *lexer) {
    const char *start = lexer->at;
    int base = start[0] == '0' ? character_base(start[1]) : 10;
    if (base != 10 && character_digit(*skip_underscores(start + 2)) >= base) base = 10;
    if (base != 10) lexer->at += 2;

    Buffer digits = {0};
    read_digits(lexer, base, &digits);
    bool is_fraction = false;
    if (base == 10 || (base == 16 && lex_has(lexer, EXTENSION_HEX_FLOAT_LITERALS))) {
        is_fraction = read_fraction(lexer, base, &digits);
        is_fraction |= read_exponent(lexer, base == 10 ? 'e' : 'p', &digits);
    }

    Span span = lex_span(lexer, start);
    if (base == 2) extensions_require(lexer->extensions, EXTENSION_BINARY_LITERALS, span, "a binary literal");
    if (memchr(start, '_', span.end - span.start))
        extensions_require(lexer->extensions, EXTENSION_NUMERIC_UNDERSCORES, span, "an underscore in a number");
    int hashes = lex_hashes(lexer, 2);
    const char *text = buffer_text(&digits);
    if (is_fraction && base == 16) text = hexadecimal_as_decimal(text, span);
    const char *whole = is_fraction && !hashes && lex_has(lexer, EXTENSION_NUM_DECIMALS) ? as_whole(text, span) : NULL;
    if (whole) text = whole;
    return NEW(Literal, is_fraction && !whole ? LITERAL_FRACTION : LITERAL_INTEGER, .text = text,
               .length = strlen(text), .base = is_fraction ? 10 : base, .hashes = hashes);
}
