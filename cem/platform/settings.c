#include "platform/settings.h"

#include <string.h>

// Written by cli/image.c.
extern char image_settings_text[];

enum { COM1 = 0x3F8 };
#define LARGEST_NUMBER (1UL << 48)

// Reads at least one digit, and returns what follows the last, or NULL.
static const char *read_digits(const char *text, int base, uint64_t *number) {
    const char *at = text;
    for (*number = 0; hex_digit(*at) >= 0 && hex_digit(*at) < base; at++) {
        *number = *number * base + hex_digit(*at);
        if (*number > LARGEST_NUMBER) return NULL;
    }
    return at > text ? at : NULL;
}

// number = ("0x" hexadecimal | decimal) ["K" | "M" | "G"]
static bool read_number(const char *text, uint64_t least, uint64_t most, uint64_t *result) {
    uint64_t number;
    const char *end = strncmp(text, "0x", 2) == 0 ? read_digits(text + 2, 16, &number) : read_digits(text, 10, &number);
    if (!end) return false;
    int shift = *end == 'K' ? 10 : *end == 'M' ? 20 : *end == 'G' ? 30 : 0;
    if (end[shift != 0] || number > most >> shift || number << shift < least) return false;
    *result = number << shift;
    return true;
}

// seconds = decimal ["." decimal]
// What is left of a millisecond counts as one, for a time of 0 would mean no limit.
static bool read_milliseconds(const char *text, uint64_t *result) {
    uint64_t number;
    const char *end = read_digits(text, 10, &number);
    if (!end || number > UINT32_MAX) return false;
    number *= 1000;
    if (*end == '.') end++;
    bool has_rest = false;
    for (uint64_t weight = 100; *end >= '0' && *end <= '9'; weight /= 10, end++) {
        number += weight * (*end - '0');
        has_rest |= !weight && *end != '0';
    }
    if (!*end) *result = number + has_rest;
    return !*end;
}

static bool read_flag(const char *text, bool *flag) {
    bool on = !*text || strcmp(text, "on") == 0;
    if (!on && strcmp(text, "off") != 0) return false;
    *flag = on;
    return true;
}

static bool read_console(const char *text, ConsoleMode *result) {
    static const char *const names[] = {
        [CONSOLE_PLAIN] = "plain", [CONSOLE_TERMINAL] = "terminal", [CONSOLE_FRAMED] = "framed"};
    for (ConsoleMode mode = CONSOLE_PLAIN; mode <= CONSOLE_FRAMED; mode++) {
        if (strcmp(text, names[mode]) != 0) continue;
        *result = mode;
        return true;
    }
    return false;
}

// If `word` is `key` or `key=VALUE`, the value.
static bool has_key(const char *word, const char *key, const char **value) {
    size_t length = strlen(key);
    if (strncmp(word, key, length) != 0 || (word[length] && word[length] != '=')) return false;
    *value = word + length + (word[length] == '=');
    return true;
}

static bool apply_word(Settings *settings, const char *word) {
    const char *value;
    if (strncmp(word, "run=", 4) == 0) return has_key(word, "run", &settings->run);
    if (has_key(word, "memory", &value)) return read_number(value, 0, LARGEST_NUMBER, &settings->memory);
    if (has_key(word, "timeout", &value)) return read_milliseconds(value, &settings->timeout_ms);
    if (has_key(word, "stats", &value)) return read_flag(value, &settings->stats);
    if (has_key(word, "profile", &value)) return read_flag(value, &settings->profile);
    if (has_key(word, "heap-profile", &value)) return read_flag(value, &settings->heap_profile);
    if (has_key(word, "collect-always", &value)) return read_flag(value, &settings->collect_always);
    if (has_key(word, "save", &value)) return read_flag(value, &settings->save);
    if (has_key(word, "monitor", &value)) return read_flag(value, &settings->monitor);
    if (has_key(word, "console", &value)) return read_console(value, &settings->console);
    if (has_key(word, "late-hello", &value)) return read_flag(value, &settings->late_hello);
    if (has_key(word, "port", &value)) return read_number(value, 0x100, 0xFFF8, &settings->port);
    if (has_key(word, "baud", &value)) return read_number(value, 50, FASTEST_BAUD, &settings->baud);
    if (has_key(word, "terminals", &value)) return read_number(value, 0, 7, &settings->terminals);
    if (has_key(word, "stay", &value)) return read_flag(value, &settings->stay);
    if (has_key(word, "linger", &value)) return read_milliseconds(value, &settings->linger_ms);
    if (has_key(word, "tsc-hz", &value)) return read_number(value, 1000000, LARGEST_NUMBER, &settings->tsc_hz);
    if (has_key(word, "warmups", &value)) return read_number(value, 0, MAX_REPEATS, &settings->warmups);
    if (has_key(word, "repeats", &value)) return read_number(value, 1, MAX_REPEATS, &settings->repeats);
    return false;
}

const char *settings_apply(Settings *settings, Words words) {
    const char *refused = NULL;
    for (const char *word; (word = words_take(&words));) {
        if (strcmp(word, "--") == 0) {
            settings->arguments = words;
            break;
        }
        if (!apply_word(settings, word) && !refused) refused = word;
    }
    return refused;
}

Settings settings_of_image(void) {
    Settings settings = {.port = COM1, .baud = FASTEST_BAUD, .warmups = USUAL_WARMUPS, .repeats = USUAL_REPEATS};
    settings_apply(&settings, words_split(image_settings_text));
    return settings;
}
