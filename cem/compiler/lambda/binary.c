// binary.c: reads binary λ-calculus.
//
//     term ::= 00 term | 01 term term | 1...10
//
// These are an abstraction, an application, and the variable whose de Bruijn index, from 1, is the number of ones.
#include "compiler/lambda/lambda.h"
#include "compiler/lambda/lexer.h"
#include "support/diagnostic.h"

typedef struct {
    const Source *source; // The characters 0 and 1, and white space.
    uint32_t next;
    uint32_t end_of_last_bit;
    Binders binders; // Those in scope, the innermost last.
} Decoder;

static bool has_bit(Decoder *decoder) {
    decoder->next = lambda_skip_spaces(decoder->source, decoder->next);
    return decoder->next < decoder->source->length;
}

static int take_bit(Decoder *decoder) {
    if (!has_bit(decoder))
        error_at((Span){decoder->source, decoder->end_of_last_bit, decoder->end_of_last_bit},
                 "the file ends before the term is complete");
    char character = decoder->source->text[decoder->next];
    if (character != '0' && character != '1')
        error_at((Span){decoder->source, decoder->next, decoder->next + 1},
                 "expected 0 or 1\na .blc file has no comments, and one with eight bits to a byte is named .blc8");
    decoder->end_of_last_bit = ++decoder->next;
    return character - '0';
}

static Term *decode_variable(Decoder *decoder, Span span) {
    int index = 1;
    while (take_bit(decoder)) index++;
    span.end = decoder->next;
    if (index > decoder->binders.count)
        error_at(span, "variable %d is not bound: the abstractions around it number %d", index, decoder->binders.count);
    return term_variable(decoder->binders.items[decoder->binders.count - index]);
}

static Term *decode_term(Decoder *decoder, int depth) {
    int first_bit = take_bit(decoder);
    Span span = {decoder->source, decoder->next - 1, decoder->next};
    term_check_depth(depth, span);
    if (first_bit) return decode_variable(decoder, span);
    if (take_bit(decoder)) {
        Term *function = decode_term(decoder, depth + 1);
        return term_application(function, decode_term(decoder, depth + 1));
    }
    Binder *parameter = term_binder(term_name_at_depth(decoder->binders.count));
    vec_push(&decoder->binders, parameter);
    Term *body = decode_term(decoder, depth + 1);
    decoder->binders.count--;
    return term_abstraction(parameter, body);
}

static char decode_byte(Decoder *decoder) {
    uint32_t start = decoder->next;
    int byte = 0;
    for (int count = 0; count < 8; count++) {
        if (!has_bit(decoder))
            error_at((Span){decoder->source, start, decoder->end_of_last_bit},
                     "the input after the term ends with %d of a byte's 8 bits\nis this a program for --io bits?",
                     count);
        byte = byte << 1 | take_bit(decoder);
    }
    return (char)byte;
}

LambdaProgram lambda_decode_blc(const Source *source, IoMode io) {
    Decoder decoder = {.source = source};
    Term *term = decode_term(&decoder, 0);
    Buffer input = {0};
    while (has_bit(&decoder)) buffer_put(&input, io == IO_BYTES ? decode_byte(&decoder) : '0' + take_bit(&decoder));
    return (LambdaProgram){term, buffer_text(&input), input.length};
}

// The bits are spelt out first, so a message shows them and its column counts them.
LambdaProgram lambda_decode_blc8(const Source *source) {
    size_t length = source->length * 8;
    char *bits = arena_alloc(length + 1);
    for (size_t i = 0; i < length; i++) bits[i] = '0' + (source->text[i / 8] >> (7 - i % 8) & 1);
    Decoder decoder = {.source = source_new(source->path, bits, length)};
    Term *term = decode_term(&decoder, 0);
    size_t used = (decoder.next + 7) / 8;
    return (LambdaProgram){term, source->text + used, source->length - used};
}
