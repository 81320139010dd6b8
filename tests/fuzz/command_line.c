// command_line.c: fuzzes the kernel's command line. Any line must leave settings that the kernel can use, and any texts
// must arrive unchanged when the command or GRUB quotes them. Zero bytes divide the input into such texts.
#include "kernel/command_line.h"
#include "cli/image.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

char image_settings_text[1];

typedef struct {
    char *line; // Of its exact size and outside the arena, so that the sanitizer sees a step past its end.
    Settings settings;
    const char *refused;
} Boot;

static Boot boot_with(const char *line, bool starts_with_file_name) {
    Boot boot = {strdup(line), settings_of_image(), NULL};
    boot.refused = command_line_apply(&boot.settings, boot.line, starts_with_file_name);
    return boot;
}

static void check_arguments(Words found, Names expected) {
    vec_each (text, expected) {
        const char *word = words_take(&found);
        assert(word && strcmp(word, *text) == 0);
    }
    assert(found.count == 0);
}

static void check_any_line(const char *line, bool starts_with_file_name) {
    Boot boot = boot_with(line, starts_with_file_name);
    const Settings *settings = &boot.settings;
    assert(settings->baud >= 1 && settings->baud <= FASTEST_BAUD && settings->port + 7 <= UINT16_MAX);
    assert(settings->repeats >= 1 && settings->repeats <= MAX_REPEATS && settings->warmups <= MAX_REPEATS);
    assert(settings->timeout_ms <= INT64_MAX / 1000000 && settings->linger_ms <= INT64_MAX / 1000000);
    assert(!settings->run || strstr(line, "=") || strstr(line, "\\x"));
    assert(!boot.refused || strchr(boot.refused, '='));
    size_t total = 0;
    for (Words words = settings->arguments; words.count;) total += strlen(words_take(&words)) + 1;
    assert(total <= strlen(line));
    free(boot.line);
}

// Only after a space can a file's name hold what reads as the start of the arguments or of a program's name.
static bool is_ambiguous(const char *file) {
    Buffer later = {0};
    for (const char *at = file + strcspn(file, " "); *at; at++)
        if (!strchr("\\'\"", *at)) buffer_put(&later, *at);
    return strstr(buffer_text(&later), " --") || strstr(buffer_text(&later), " run=");
}

// The first text also serves as the image's file name, in front of the settings.
static void check_quoting_of_command(Names texts) {
    const char *file = texts.items[0];
    if (is_ambiguous(file) || strlen(file) > MAX_WORDS / 4) file = "image";
    Options options = {.arguments = texts, .memory = strlen(file) + 1, .timeout = texts.count / 8.0};
    Boot boot = boot_with(arena_format("%s %s", file, image_settings(&options)), true);
    assert(boot.settings.memory == options.memory && boot.settings.timeout_ms == texts.count * 125UL);
    assert(strchr(file, ' ') || !(boot.settings.stats || boot.settings.monitor || boot.settings.run));
    check_arguments(boot.settings.arguments, texts);
    free(boot.line);
}

// GRUB puts a backslash before each quote and backslash, and double quotes around a word with a space.
static const char *as_grub_passes(const char *text) {
    Buffer word = {0};
    for (const char *at = text; *at; at++) buffer_printf(&word, strchr("\\'\"", *at) ? "\\%c" : "%c", *at);
    return arena_format(strchr(text, ' ') ? "\"%s\"" : "%s", buffer_text(&word));
}

static void check_quoting_of_grub(Names texts) {
    Buffer line = {0};
    Names passed = {0};
    buffer_printf(&line, "linger=20 %s --", as_grub_passes(arena_format("run=%s", texts.items[0])));
    vec_each (text, texts) {
        buffer_printf(&line, " %s", as_grub_passes(*text));
        if (**text) vec_push(&passed, *text);
    }
    Boot boot = boot_with(buffer_text(&line), false);
    assert(!boot.refused && boot.settings.linger_ms == 20000 && strcmp(boot.settings.run, texts.items[0]) == 0);
    check_arguments(boot.settings.arguments, passed);
    free(boot.line);
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t length) {
    arena_reset();
    char *all = memcpy(arena_alloc(length + 1), input, length);
    Names texts = {0};
    for (char *text = all; text <= all + length && texts.count < MAX_WORDS / 2; text += strlen(text) + 1)
        vec_push(&texts, text);
    check_any_line(all, false);
    check_any_line(all, true);
    check_quoting_of_command(texts);
    check_quoting_of_grub(texts);
    return 0;
}
