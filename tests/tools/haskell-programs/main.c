// haskell-programs: checks that random Haskell programs print the same at -O0 and at -O2, and under GHC.
//
//     haskell-programs FIRST_SEED COUNT CEM [RUNGHC]
//     haskell-programs SEED
//
// A program that fails is shrunk and printed. The second form only prints a program.
#include "../capture.h"
#include "forms.h"
#include "generate.h"
#include "support/diagnostic.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Starting a compiler takes longer than a small program does, so a batch of them goes into one file.
enum { BATCH = 10, STATUS_TIMEOUT = 124, STATUS_HEAP = 251 };

typedef struct {
    uint64_t first;
    int count;
    Seeds pruned, prunable;
} Batch;

static struct {
    const char *cem, *runghc, *file;
    long results, errors, too_large, failures;
} session;

static Buffer source_of(Batch *batch) {
    Buffer source = {0};
    buffer_puts(&source, preamble);
    for (int i = 0; i < batch->count; i++) batch->prunable = generate_program(&source, batch->first + i, batch->pruned);
    buffer_puts(&source, "main :: IO ()\nmain = do\n");
    for (int i = 0; i < batch->count; i++) buffer_printf(&source, "  program%lu\n", batch->first + i);
    return source;
}

static Captured run_cem(Names options) {
    Names command = NAMES(session.cem, "run", session.file, "--target", "linux", "--timeout", "10", "--memory", "1G");
    names_append(&command, options);
    return capture(command);
}

static const char *difference(const char *name, Captured ran, Captured plain) {
    if (ran.status == 0 && strcmp(ran.output, plain.output) == 0) return NULL;
    return arena_format("%s gives status %d and\n%.2000s%.2000swhere -O0 gives\n%.2000s", name, ran.status, ran.output,
                        ran.messages, plain.output);
}

static void count_results(const char *output) {
    for (const char *end; (end = strchr(output, '\n')); output = end + 1) {
        session.results++;
        session.errors += strncmp(output, "error\n", strlen("error\n")) == 0;
    }
}

// Returns NULL, or what is wrong. Loops within loops can make a program too large to run, which is not a fault.
static const char *check(Batch *batch, bool counted) {
    write_file(session.file, source_of(batch), 0600);
    Captured plain = run_cem(NAMES("-O0"));
    if (batch->count == 1 && (plain.status == STATUS_TIMEOUT || plain.status == STATUS_HEAP)) {
        session.too_large += counted;
        return NULL;
    }
    if (plain.status) return arena_format("-O0 gives status %d and\n%.2000s", plain.status, plain.messages);
    const char *fault = difference("-O2", run_cem(NAMES("-O2", "--check-core")), plain);
    if (!fault && session.runghc)
        fault = difference("GHC", capture(NAMES(session.runghc, "--ghc-arg=-w", session.file)), plain);
    if (!fault && counted) count_results(plain.output);
    return fault;
}

// Prunes each expression in turn, and leaves it so if the program still fails.
static void shrink(Batch *program) {
    for (int next = 0; source_of(program), next < program->prunable.count;) {
        vec_push(&program->pruned, program->prunable.items[next]);
        if (check(program, false)) continue;
        program->pruned.count--;
        next++;
    }
}

static void check_batch(Batch batch) {
    if (!check(&batch, true)) return;
    if (batch.count > 1) {
        long explained = session.failures + session.too_large;
        for (int i = 0; i < batch.count; i++) check_batch((Batch){batch.first + i, .count = 1});
        if (session.failures + session.too_large > explained) return;
    } else {
        shrink(&batch);
    }
    const char *fault = check(&batch, false);
    Buffer source = source_of(&batch);
    printf("seed %lu: %s\n%s\n", batch.first, fault ? fault : "a fault only at times",
           buffer_text(&source) + strlen(preamble));
    fflush(stdout);
    session.failures++;
}

int main(int count, char **words) {
    if (count == 2) {
        Buffer source = source_of(&(Batch){strtoull(words[1], NULL, 10), .count = 1});
        return fputs(buffer_text(&source), stdout) < 0;
    }
    if (count != 4 && count != 5) error_fatal("usage: haskell-programs SEED, or FIRST_SEED COUNT CEM [RUNGHC]");
    uint64_t first = strtoull(words[1], NULL, 10);
    long programs = strtol(words[2], NULL, 10);
    session.cem = words[3];
    limit_memory();
    session.runghc = words[4];
    session.file = strdup(workspace_path("Main.hs"));
    for (long done = 0; done < programs; done += BATCH, arena_reset())
        check_batch((Batch){first + done, .count = programs - done < BATCH ? programs - done : BATCH});
    printf("%ld programs: %ld results, %ld of them errors; %ld too large; %ld failures\n", programs, session.results,
           session.errors, session.too_large, session.failures);
    return session.failures || session.results == session.errors;
}
