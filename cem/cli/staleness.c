#include "cli/staleness.h"

#include "cli/files.h"
#include "cli/image.h"
#include "cli/origin.h"
#include "cli/verdict.h"
#include "cli/workspace.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"

#include <string.h>
#include <unistd.h>

// Comparing two origins

// A line of an origin, such as `module Queue 0123456789abcdef`. The name is "" in a kind that has none.
typedef struct {
    const char *kind, *name, *value;
} Fact;

typedef VEC(Fact) Facts;

static bool is_kind(const Fact *fact, const char *kind) { return strcmp(fact->kind, kind) == 0; }

static Facts read_facts(const char *origin) {
    Facts facts = {0};
    for (char *rest = arena_format("%s", origin), *line; (line = strsep(&rest, "\n"));) {
        Fact fact = {.kind = strsep(&line, " "), .name = ""};
        if (is_kind(&fact, "module") || is_kind(&fact, "file")) fact.name = strsep(&line, " ");
        fact.value = line;
        if (fact.value) vec_push(&facts, fact);
    }
    return facts;
}

static const char *value_of(Facts facts, const char *kind, const char *name) {
    vec_each (fact, facts)
        if (is_kind(fact, kind) && strcmp(fact->name, name) == 0) return fact->value;
    return NULL;
}

// NULL if the difference does no harm. The checked runtime serves the whole image if one case asks for it, and changes
// nothing for the others but their speed.
static const char *describe_change(const Case *test, const Fact *wanted, const char *built) {
    if (is_kind(wanted, "options"))
        return arena_format("it was built with %s, not %s", built ? built : "other options", wanted->value);
    if (is_kind(wanted, "runtime") && test->options.checked) return "it was built without --checked";
    if (is_kind(wanted, "runtime")) return test->options.command == BENCH ? "it was built with --checked" : NULL;
    if (is_kind(wanted, "source")) return arena_format("the source of %s has changed", test->path);
    if (is_kind(wanted, "library")) return NULL;
    return arena_format(built ? "the %s %s has changed" : "it lacks the %s %s", wanted->kind, wanted->name);
}

// A --file does nothing over a serial line, so a script may well give it only to the command that writes the image.
static bool is_here_unchanged(const Fact *file) {
    const char *name = words_split(arena_format("%s", file->name)).first;
    if (!name || !file_exists(name)) return false;
    const char *here = value_of(read_facts(origin_of_given_file(name, &(Options){0})), "file", file->name);
    return here && strcmp(here, file->value) == 0;
}

static void add_reason(Buffer *reasons, const char *reason) {
    if (reason) buffer_printf(reasons, "%s%s", reasons->length ? "; " : "", reason);
}

// The library's digest also changes with a program's imports, so it is blamed only when nothing else is.
static const char *compare(const Case *test, Facts built, Facts wanted) {
    Buffer reasons = {0};
    bool library_differs = false;
    vec_each (fact, wanted) {
        const char *value = value_of(built, fact->kind, fact->name);
        if (value && strcmp(value, fact->value) == 0) continue;
        library_differs |= is_kind(fact, "library");
        add_reason(&reasons, describe_change(test, fact, value));
    }
    vec_each (fact, built) {
        if (!*fact->name || value_of(wanted, fact->kind, fact->name)) continue;
        if (is_kind(fact, "file") && is_here_unchanged(fact)) continue;
        add_reason(&reasons, arena_format("it was built with the %s %s", fact->kind, fact->name));
    }
    if (library_differs && !reasons.length) add_reason(&reasons, "cem's library has changed");
    return reasons.length ? buffer_text(&reasons) : NULL;
}

// In a child, for a source that can no longer be read ends the process, and must fail this case alone.
static const char *find_changes(const Case *test, const char *built) {
    int log = workspace_scratch_file(), result = workspace_scratch_file();
    pid_t child = process_fork_logged(log);
    if (child == 0) {
        const char *changes = compare(test, read_facts(built), read_facts(origin_of(test->path, &test->options)));
        _exit(changes && !write_all(result, changes, strlen(changes)));
    }
    int status = process_wait(child, NULL);
    const char *text = read_text_from_start(status == 0 ? result : log);
    close(log);
    close(result);
    if (status != 0) return arena_format("the image is stale: %s", verdict_on_compile_error(text));
    if (!*text) return NULL;
    return arena_format("the image is stale: %s\nwrite it again with these options, and boot it\n", text);
}

// Asking the machine

typedef struct {
    const char *failure, *text;
    int status;
} Answer;

static Answer ask_monitor(Guest *machine, const char *command) {
    Exchange exchange = {0};
    for (int i = 0; i < PASSED_DESCRIPTORS; i++) exchange.streams[i] = workspace_scratch_file();
    exchange_question(machine, command, &exchange);
    Answer answer = {exchange.failure, read_text_from_start(exchange.streams[STREAM_OUT]), exchange.status};
    case_close_streams(&exchange);
    return answer;
}

static const char *absence_of(const Case *test) {
    return arena_format("the image is stale: it has no program `%s`\n", test->name);
}

// The monitor refuses to run what it lacks with status 2, which may be just what the case expects. So we look first.
static const char *trust(Guest *machine, const Case *test) {
    if (!machine->has_warned)
        dprintf(machine->warnings, "cem: warning: this image cannot tell what it was built from, so it may be stale\n");
    machine->has_warned = true;
    Answer list = ask_monitor(machine, "list");
    if (list.failure) return list.failure;
    return strstr(arena_format("\n%s", list.text), arena_format("\n%s\n", test->name)) ? NULL : absence_of(test);
}

const char *staleness_of(Guest *machine, const Case *test) {
    Answer origin = ask_monitor(machine, arena_format("origin %s", quote_word(test->name)));
    if (origin.failure) return origin.failure;
    if (origin.status == STATUS_ERROR) return absence_of(test);
    return *origin.text ? find_changes(test, origin.text) : trust(machine, test);
}
