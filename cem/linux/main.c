// main.c: runs an image's program as a Linux process. Signals stand in for the kernel's faults and timer.
#include "linux/linux.h"
#include "platform/launch.h"
#include "runtime/output.h"
#include "runtime/platform.h"

#include <signal.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { HANDLER_STACK_BYTES = 256 << 10 };

Settings linux_settings;

// Reading the processor-time clock is a system call, and the monotonic clock is not. So the first is read at most once
// in a while, and the second fills the gaps.
uint64_t platform_nanoseconds(void) {
    enum { RESYNCHRONISE_NANOSECONDS = 2000000 };
    static uint64_t wall_then, processor_then, latest;
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    uint64_t wall = time.tv_sec * 1000000000UL + time.tv_nsec;
    if (wall - wall_then > RESYNCHRONISE_NANOSECONDS) {
        clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
        processor_then = time.tv_sec * 1000000000UL + time.tv_nsec;
        wall_then = wall;
    }
    uint64_t now = processor_then + (wall - wall_then);
    return latest = now > latest ? now : latest;
}

static const char *fault_name(int signal) {
    switch (signal) {
    case SIGILL: return "invalid opcode";
    case SIGFPE: return "divide error";
    case SIGTRAP: return "breakpoint";
    default: return "memory fault";
    }
}

static void on_signal(int signal, siginfo_t *information, void *context) {
    uintptr_t instruction = ((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP];
    uintptr_t address = (uintptr_t)information->si_addr;
    if (signal == SIGPROF) {
        launch_sample(instruction);
    } else if (signal == SIGALRM) {
        if (launch_is_running()) launch_time_out(instruction);
    } else if (signal != SIGSEGV || !runtime_page_fault(address, instruction)) {
        output_format(STREAM_ERROR, "cem: %s at instruction 0x%lx, address 0x%lx\n", fault_name(signal), instruction,
                      address);
        if (launch_is_running()) launch_stop(STATUS_MACHINE, "CPU fault", instruction);
        _exit(STATUS_MACHINE);
    }
}

// Whoever started us may have left signals blocked, and a blocked timer would never stop the program.
static void catch_signals(void) {
    static char stack[HANDLER_STACK_BYTES];
    static const int signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGTRAP, SIGALRM, SIGPROF};
    signal(SIGPIPE, SIG_DFL);
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
    sigaddset(&action.sa_mask, SIGALRM);
    sigaddset(&action.sa_mask, SIGPROF);
    sigset_t caught;
    sigemptyset(&caught);
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        sigaction(signals[i], &action, NULL);
        sigaddset(&caught, signals[i]);
    }
    sigprocmask(SIG_UNBLOCK, &caught, NULL);
}

// The deadline repeats, for one that passes before the program has started finds nothing to stop.
static void start_timers(void) {
    struct timeval deadline = {linux_settings.timeout_ms / 1000, linux_settings.timeout_ms % 1000 * 1000};
    struct timeval period = {0, SAMPLE_MICROSECONDS};
    if (linux_settings.timeout_ms) setitimer(ITIMER_REAL, &(struct itimerval){period, deadline}, NULL);
    if (linux_settings.profile) setitimer(ITIMER_PROF, &(struct itimerval){period, period}, NULL);
}

int main(int count, const char **words) {
    linux_settings = settings_of_image();
    if (!linux_memory_start()) {
        output_format(STREAM_ERROR, "cem: cannot reserve addresses for the heap; is `ulimit -v` set?\n");
        return STATUS_MACHINE;
    }
    catch_signals();
    start_timers();
    Statistics statistics;
    if (count > 1) return launch(programs_start, &linux_settings, count - 1, words + 1, &statistics);
    return launch_with_words(programs_start, &linux_settings, linux_settings.arguments, &statistics);
}
