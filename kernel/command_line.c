#include "kernel/command_line.h"

#include <string.h>

static bool is_quote(char byte) { return byte == '"' || byte == '\''; }

// Only a program's name and its arguments can need quoting.
static bool starts_free_text(const char *word) {
    word += is_quote(*word);
    return strncmp(word, "run=", 4) == 0 || (strncmp(word, "--", 2) == 0 && word[2 + is_quote(word[2])] == ' ');
}

// A quote or a backslash in the file's name must not swallow the settings after it.
static void drop_early_quoting(char *line) {
    char *to = line;
    const char *from = line;
    for (char previous = ' '; *from && !(previous == ' ' && starts_free_text(from)); previous = *from++)
        if (!is_quote(*from) && *from != '\\') *to++ = *from;
    memmove(to, from, strlen(from) + 1);
}

static bool is_bad_setting(const char *word) {
    return strchr(word, '=') && !strchr(word, '/') && settings_apply(&(Settings){0}, (Words){word, 1});
}

const char *command_line_apply(Settings *settings, char *line, bool starts_with_file_name) {
    if (starts_with_file_name) line += strcspn(line, " ");
    drop_early_quoting(line);
    Words words = words_split(line);
    settings_apply(settings, words);
    for (const char *word; (word = words_take(&words)) && strcmp(word, "--") != 0;)
        if (is_bad_setting(word)) return word;
    return NULL;
}
