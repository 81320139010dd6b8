// test.c: `cem test`. Cases are dealt into batches, workers run those, and results are printed in the cases' order.
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/image.h"
#include "cli/markup.h"
#include "cli/report.h"
#include "cli/unused_files.h"
#include "cli/workspace.h"
#include "support/table.h"

#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { DEFAULT_TIMEOUT_SECONDS = 120, MOST_CASES_IN_BATCH = 32, POLL_MICROSECONDS = 10000 };
#define MOST_OUTPUT_BYTES (256UL << 20)

typedef struct {
    Batch batch;
    pid_t worker; // 0 before it starts and after it ends.
    int log;
} Job;

typedef struct {
    Cases cases;
    Result *results;
    int reported, failed;
    VEC(Job) jobs;
    int started, running;
    Guest *machine;
} Suite;

static int processor_count(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

static Job *job_with_room_for(Suite *suite, const Case *test, int size) {
    vec_each (job, suite->jobs) {
        const Case *other = &suite->cases.items[job->batch.items[0]];
        if (suite->machine || (job->batch.count < size && batch_can_share(test, other))) return job;
    }
    vec_push(&suite->jobs, (Job){0});
    return &suite->jobs.items[suite->jobs.count - 1];
}

static void deal(Suite *suite, int workers) {
    int size = (suite->cases.count + workers - 1) / workers;
    if (size > MOST_CASES_IN_BATCH) size = MOST_CASES_IN_BATCH;
    for (int i = 0; i < suite->cases.count; i++) {
        Job *job = job_with_room_for(suite, &suite->cases.items[i], size);
        vec_push(&job->batch, i);
    }
}

static void start_job(Suite *suite) {
    Job *job = &suite->jobs.items[suite->started++];
    job->log = workspace_scratch_file();
    job->worker = process_fork_logged(job->log);
    suite->running++;
    if (job->worker) return;
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){MOST_OUTPUT_BYTES, MOST_OUTPUT_BYTES});
    batch_run(suite->cases, job->batch, suite->machine);
    _exit(0);
}

// If the worker gave up, as when the image does not link, its remaining cases get one each to find the culprit.
static void finish_job(Suite *suite, Job job) {
    suite->running--;
    vec_each (index, job.batch) {
        if (result_read(*index, &(Result){0})) continue;
        Job alone = {0};
        vec_push(&alone.batch, *index);
        if (job.batch.count > 1 && !suite->machine)
            vec_push(&suite->jobs, alone);
        else
            result_write(*index, (Result){.failure = arena_format("the case could not be run: %s",
                                                                  read_text_from_start(job.log))});
    }
    close(job.log);
}

static void collect_workers(Suite *suite) {
    for (int i = 0; i < suite->started; i++) {
        Job *job = &suite->jobs.items[i];
        if (!job->worker || waitpid(job->worker, NULL, WNOHANG) == 0) continue;
        job->worker = 0;
        finish_job(suite, *job);
    }
}

static void print_notes(const char *notes) {
    for (char *rest = arena_format("%s", notes), *line; (line = strsep(&rest, "\n"));)
        if (*line) printf("# %s\n", line);
}

static void report_new_results(Suite *suite) {
    while (suite->reported < suite->cases.count && result_read(suite->reported, &suite->results[suite->reported])) {
        int index = suite->reported++;
        suite->failed += suite->results[index].failure != NULL;
        report_tap(index, &suite->cases.items[index], suite->results[index]);
        print_notes(suite->results[index].notes);
        report_progress(suite->reported, suite->failed, suite->cases.count);
    }
}

static void run_suite(Suite *suite, int workers) {
    deal(suite, workers);
    report_progress(0, 0, suite->cases.count);
    while (suite->reported < suite->cases.count) {
        while (suite->running < workers && suite->started < suite->jobs.count) start_job(suite);
        usleep(POLL_MICROSECONDS);
        collect_workers(suite);
        report_new_results(suite);
    }
    report_clear_progress();
}

// The cases of an image share its files, and of two with one name the later wins.
static void warn_of_clashes(GivenFiles files) {
    Table paths = {0};
    vec_each (file, files) {
        const char *earlier = table_get(&paths, intern(file->name));
        if (earlier && strcmp(earlier, file->path) != 0 && !buffers_equal(read_file(earlier), read_file(file->path)))
            warning("%s hides %s, for both are `%s` in the image", file->path, earlier, file->name);
        table_put(&paths, intern(file->name), (void *)file->path);
    }
}

// The image for --serial: every case that is to run, compiled with its own flags. It has one runtime for them all.
static int write_image(Cases cases, Options options) {
    Names objects = {0}, names = {0};
    GivenFiles files = {0};
    if (options.target == TARGET_LINUX) usage_error("a Linux executable holds one program");
    vec_each (test, cases) options.checked |= test->options.checked && case_is_run(test);
    vec_each (test, cases) {
        if (test->broken) usage_error("%s", test->broken);
        if (!case_is_run(test)) continue;
        test->options.checked = options.checked;
        test->options.target = options.target;
        vec_push(&objects, build_object(test->path, test->name, &test->options));
        vec_push(&names, test->name);
        GivenFiles own = given_files_list(&test->options);
        vec_each (file, own) vec_push(&files, *file);
    }
    warn_of_clashes(files);
    build_write_image(objects, names, "monitor", files, &options);
    return 0;
}

static int print_list(Cases cases) {
    vec_each (test, cases) puts(printable(test->path, strlen(test->path)));
    return !cases.count;
}

int test_command(const Options *given) {
    Options options = *given;
    if (!options.timeout) options.timeout = DEFAULT_TIMEOUT_SECONDS;
    workspace_folder();
    Suite suite = {.cases = cases_find(&options, false)};
    unused_files_report(&options);
    if (!suite.cases.count)
        fprintf(stderr, "cem: found no case%s; a case is a program with a .stdout, .exit or .line file beside it\n",
                options.filter ? " that the filter lets through" : "");
    if (options.list) return print_list(suite.cases);
    if (options.output) return suite.cases.count ? write_image(suite.cases, options) : 1;

    if (options.serial) suite.machine = guest_open_tty(options.serial, options.baud);
    suite.results = NEW_ARRAY(Result, suite.cases.count);
    printf("TAP version 13\n1..%d\n", suite.cases.count);
    run_suite(&suite, options.jobs ? options.jobs : processor_count());
    printf("# %d passed, %d failed\n", suite.cases.count - suite.failed, suite.failed);
    if (options.junit) write_file(options.junit, report_junit(suite.cases, suite.results), 0666);
    return suite.failed || !suite.cases.count;
}
