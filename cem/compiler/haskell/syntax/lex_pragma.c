// lex_pragma.c: comments in braces, and the pragmas among them.
#include "compiler/haskell/syntax/characters.h"
#include "compiler/haskell/syntax/lexer.h"

#include <string.h>

static const char spaces[] = " \t\r\n";

static void skip_nested_comment(Lexer *lexer) {
    Span opening = lex_span(lexer, lexer->at);
    int depth = 0;
    do {
        if (lex_at_end(lexer)) error_at(opening, "this comment never ends: expected `-}`");
        int change = lex_at(lexer, "{-") - lex_at(lexer, "-}");
        depth += change;
        lexer->at += change ? 2 : 1;
    } while (depth);
}

// Of the pragma that starts at `start` and has just been skipped.
static Identifiers pragma_words(const Lexer *lexer, const char *start) {
    static const char separators[] = " \t\r\n,()";
    Identifiers words = {0};
    Lexer reader = {.source = lexer->source};
    const char *end = lexer->at - strlen("#-}");
    for (const char *word = start + strlen("{-#"); (word += strspn(word, separators)) < end; word = reader.at) {
        reader.at = word + strcspn(word + 1, separators) + 1;
        if (reader.at > end) reader.at = end;
        vec_push(&words, (Identifier){NULL, intern_bytes(word, (size_t)(reader.at - word)), lex_span(&reader, word)});
    }
    return words;
}

// The formula of a MINIMAL pragma. An operator in brackets is one word, without them.
static void add_formula(Names *words, const char *at, const char *end) {
    while ((at += strspn(at, spaces)) < end) {
        const char *inner = at + 1 + strspn(at + 1, " "), *after = characters_skip_symbols(inner);
        if (*at == '(' && after > inner && after[strspn(after, " ")] == ')') {
            vec_push(words, intern_bytes(inner, (size_t)(after - inner)));
            at = after + strspn(after, " ") + 1;
            continue;
        }
        after = characters_skip_name(at);
        if (after == at) after += character_at(at).length;
        vec_push(words, intern_bytes(at, (size_t)(after - at)));
        at = after;
    }
}

// Options are separated by white space alone, and double quotes around a whole one keep it together.
static void add_options(Names *options, const char *at, const char *end) {
    while ((at += strspn(at, spaces)) < end) {
        Buffer word = {0};
        bool is_quoted = *at == '"';
        for (at += is_quoted; at < end && !strchr(is_quoted ? "\"" : spaces, *at); at++) {
            at += is_quoted && *at == '\\';
            buffer_put(&word, *at);
        }
        at += is_quoted;
        vec_push(options, buffer_text(&word));
    }
}

static bool gives_options(Identifier keyword) {
    return strcasecmp(keyword.name, "OPTIONS_GHC") == 0 || strcasecmp(keyword.name, "OPTIONS") == 0;
}

// What is after the keyword of the pragma that has just been skipped.
static void read_rest(const Lexer *lexer, Identifier keyword, void add(Names *, const char *, const char *),
                      Names *words) {
    add(words, lexer->source->text + keyword.span.end, lexer->at - strlen("#-}"));
}

static void apply_header_pragma(Lexer *lexer, Identifiers words) {
    if (gives_options(words.items[0])) read_rest(lexer, words.items[0], add_options, &lexer->options);
    bool is_language = strcasecmp(words.items[0].name, "LANGUAGE") == 0;
    if (!is_language && strncasecmp(words.items[0].name, "OPTIONS", strlen("OPTIONS")) != 0) return;
    for (int i = 1; i < words.count; i++) {
        const char *word = words.items[i].name;
        if (strcmp(word, "-fglasgow-exts") == 0) lexer->extensions = extensions_apply_glasgow(lexer->extensions);
        if (!is_language) word = strcmp(word, "-cpp") == 0 ? "CPP" : strncmp(word, "-X", 2) == 0 ? word + 2 : NULL;
        if (word) lexer->extensions = extensions_apply(lexer->extensions, word, words.items[i].span);
    }
}

static Identifiers read_words(Lexer *lexer) {
    const char *start = lexer->at;
    skip_nested_comment(lexer);
    return start[2] == '#' ? pragma_words(lexer, start) : (Identifiers){0};
}

Lexeme lex_braced_comment(Lexer *lexer, Token *token) {
    static const struct {
        const char *keyword;
        Lexeme lexeme;
        bool is_new; // The first release took it for a comment, wherever it stood.
    } known[] = {
        {"INLINE", LEXEME_TOKEN, false},        {"NOINLINE", LEXEME_TOKEN, false},
        {"FUSED", LEXEME_TOKEN, false},         {"OVERLAPPING", LEXEME_TOKEN, false},
        {"OVERLAPPABLE", LEXEME_TOKEN, false},  {"OVERLAPS", LEXEME_TOKEN, false},
        {"INCOHERENT", LEXEME_TOKEN, false},    {"SOURCE", LEXEME_TOKEN, true},
        {"MINIMAL", LEXEME_TOKEN, true},        {"COMPLETE", LEXEME_TOKEN, true},
        {"OPAQUE", LEXEME_TOKEN, true},         {"NEWER", LEXEME_TOKEN, true},
        {"SCC", LEXEME_ANNOTATION, true},       {"CORE", LEXEME_ANNOTATION, true},
        {"GENERATED", LEXEME_ANNOTATION, true},
    };
    Identifiers words = read_words(lexer);
    if (!words.count) return LEXEME_SPACE;
    if (!lexer->tokens.count) apply_header_pragma(lexer, words);
    if (strcasecmp(words.items[0].name, "UNPACK") == 0) lexer->unpacking = UNPACKING_YES;
    if (strcasecmp(words.items[0].name, "NOUNPACK") == 0) lexer->unpacking = UNPACKING_NO;
    for (int i = 0; i < COUNT_OF(known); i++) {
        if (strcasecmp(words.items[0].name, known[i].keyword) != 0) continue;
        if (known[i].is_new && lex_has(lexer, EXTENSION_LENIENT)) break;
        token->kind = TOKEN_PRAGMA;
        vec_push(&token->words, known[i].keyword);
        if (strcmp(known[i].keyword, "MINIMAL") == 0)
            read_rest(lexer, words.items[0], add_formula, &token->words);
        else
            for (int word = 1; word < words.count; word++) vec_push(&token->words, words.items[word].name);
        return known[i].lexeme;
    }
    return LEXEME_SPACE;
}

Names lex_header_options(const Source *source) {
    Lexer lexer = {.source = source, .at = source->text};
    for (;;) {
        lexer.at += strspn(lexer.at, spaces);
        if (lex_at(&lexer, "--") || lex_at(&lexer, "#!")) {
            lexer.at += strcspn(lexer.at, "\n");
            continue;
        }
        if (!lex_at(&lexer, "{-") || !strstr(lexer.at, "-}")) return lexer.options;
        Identifiers words = read_words(&lexer);
        if (words.count && gives_options(words.items[0]))
            read_rest(&lexer, words.items[0], add_options, &lexer.options);
    }
}
