// literals.c: the values of literals, and whole numbers that their types cannot hold.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/warnings/notes.h"

#include <ctype.h>
#include <gmp.h>
#include <stdlib.h>
#include <string.h>

static Name character_text(int32_t code) {
    bool is_plain = code >= ' ' && code <= '~';
    if (code == '\n') return intern("'\\n'");
    return intern(is_plain ? arena_format("'%s%c'", code == '\'' || code == '\\' ? "\\" : "", code)
                           : arena_format("'\\%d'", code));
}

Name literal_value_text(const Literal *literal, bool is_negated) {
    int sign = literal->negative != is_negated ? -1 : 1;
    if (literal->kind == LITERAL_CHARACTER) return character_text(literal->character);
    if (literal->kind == LITERAL_FRACTION) {
        const char *text = arena_format("%.17g", sign * strtod(literal->text, NULL));
        return intern(strpbrk(text, "ei") ? arena_format("%s%s", sign < 0 ? "-" : "", literal->text) : text);
    }
    if (literal->kind == LITERAL_STRING) {
        Buffer text = {0};
        for (size_t i = 0; i < literal->length; i++) {
            unsigned char byte = literal->text[i];
            buffer_printf(&text, iscntrl(byte) || byte == '\\' ? "\\%d\\&" : "%c", byte);
        }
        return intern(arena_format("\"%s\"", buffer_text(&text)));
    }
    mpz_t number;
    mpz_init_set_str(number, literal->text, literal->base);
    mpz_mul_si(number, number, sign);
    Name text = intern(mpz_get_str(arena_alloc(mpz_sizeinbase(number, 10) + 2), 10, number));
    mpz_clear(number);
    return text;
}

const char *literal_type_name(const Term *literal) {
    Types arguments = literal->number ? type_arguments(literal->number->predicate) : (Types){0};
    const Entity *type = arguments.count ? type_head(arguments.items[arguments.count - 1]) : NULL;
    return type && (!type->module || module_is_built_in(type->module)) ? type->name : "";
}

const Term *literal_behind_minus(const Term *term) {
    if (term->kind != TERM_APPLY || term->items.count != 1 || term->head->kind != TERM_INSTANTIATE) return NULL;
    const Term *function = term->head->head, *operand = term->items.items[0];
    bool is_minus = function->kind == TERM_VARIABLE && is_standard(function->entity, "negate") &&
                    !memmem(function->span.source->text + function->span.start,
                            function->span.end - function->span.start, "negate", strlen("negate"));
    return is_minus && operand->kind == TERM_LITERAL ? operand : NULL;
}

// Of two numbers in decimal.
static bool is_less(const char *one, const char *other) {
    if ((*one == '-') != (*other == '-')) return *one == '-';
    if (*one == '-') return is_less(other + 1, one + 1);
    return strlen(one) != strlen(other) ? strlen(one) < strlen(other) : strcmp(one, other) < 0;
}

void warn_of_overflow(const Term *literal, bool is_negated, Span span) {
    static const struct {
        const char *type, *least, *greatest;
    } ranges[] = {
        {"Int", "-9223372036854775808", "9223372036854775807"},
        {"Int8", "-128", "127"},
        {"Int16", "-32768", "32767"},
        {"Int32", "-2147483648", "2147483647"},
        {"Int64", "-9223372036854775808", "9223372036854775807"},
        {"Word", "0", "18446744073709551615"},
        {"Word8", "0", "255"},
        {"Word16", "0", "65535"},
        {"Word32", "0", "4294967295"},
        {"Word64", "0", "18446744073709551615"},
        {"Natural", "0", NULL},
    };
    const Literal *digits = literal->literal;
    if (digits->kind != LITERAL_INTEGER || digits->hashes) return;
    if (digits->length <= 1 && !digits->negative && !is_negated) return;
    const char *type = literal_type_name(literal);
    for (int i = 0; i < COUNT_OF(ranges); i++) {
        if (strcmp(type, ranges[i].type) != 0) continue;
        const char *value = literal_value_text(digits, is_negated), *greatest = ranges[i].greatest;
        if (is_less(value, ranges[i].least) || (greatest && is_less(greatest, value)))
            warning_at(span, WARN_OVERFLOWED_LITERALS, "%.30s%s does not fit in `%s`, which goes from %s %s", value,
                       strlen(value) > 30 ? "..." : "", type, ranges[i].least,
                       greatest ? arena_format("to %s", greatest) : "upward");
    }
}
