#include "kernel/clock.h"

#include "kernel/acpi.h"
#include "kernel/cpu.h"
#include "kernel/interrupts.h"
#include "kernel/processor.h"
#include "platform/samples.h"

#define BILLION 1000000000UL
enum { ACPI_TIMER_HZ = 3579545, ACPI_TIMER_MASK = 0xFFFFFF };
enum { PIT_HZ = 1193182, PIT_CHANNEL_2 = 0x42, PIT_COMMAND = 0x43, PIT_GATE_PORT = 0x61 };
enum { PIT_2_COUNT_DOWN = 0xB4, PIT_2_LATCH = 0x80, PIT_2_GATE = 1, SPEAKER = 2 };
enum { TRIALS = 3, READINGS = 4, MOST_POLLS = 50000 };

// A counter whose rate is known.
typedef struct {
    const char *name;
    uint32_t (*read)(void);
    uint64_t hz, mask;
} Reference;

typedef struct {
    uint64_t tsc;
    uint32_t count;
} Reading;

static uint64_t tsc_hz, tsc_at_start, slept;
static uint64_t nanoseconds_per_tick; // With 32 bits after the point.
static uint64_t timer_hz;
static bool sleeping;
static const char *reference_name;

static uint32_t read_acpi_timer(void) { return in32(acpi.timer_port); }

static uint32_t read_pit(void) {
    out8(PIT_COMMAND, PIT_2_LATCH);
    uint32_t low = in8(PIT_CHANNEL_2);
    return -(low | in8(PIT_CHANNEL_2) << 8);
}

static uint32_t read_timer(void) { return -timer_remaining(); }

static void start_pit(void) {
    out8(PIT_GATE_PORT, (in8(PIT_GATE_PORT) & ~SPEAKER) | PIT_2_GATE);
    out8(PIT_COMMAND, PIT_2_COUNT_DOWN);
    out8(PIT_CHANNEL_2, 0);
    out8(PIT_CHANNEL_2, 0);
}

// Both counters at one moment. A busy host may stop us between the two, so the quickest of several tries is kept.
static Reading take_reading(uint32_t (*read)(void)) {
    Reading best = {0};
    uint64_t quickest = UINT64_MAX;
    for (int i = 0; i < READINGS; i++) {
        uint64_t before = read_tsc();
        uint32_t count = read();
        uint64_t taken = read_tsc() - before;
        if (taken >= quickest) continue;
        quickest = taken;
        best = (Reading){before + taken / 2, count};
    }
    return best;
}

// The TSC's rate, from a millisecond of the reference. 0 if that does not move.
static uint64_t measure_once(const Reference *reference) {
    Reading first = take_reading(reference->read);
    for (int polls = 0; ((reference->read() - first.count) & reference->mask) < reference->hz / 1000; polls++)
        if (polls == MOST_POLLS) return 0;
    Reading last = take_reading(reference->read);
    uint64_t elapsed = (last.count - first.count) & reference->mask;
    return elapsed ? (unsigned __int128)(last.tsc - first.tsc) * reference->hz / elapsed : 0;
}

// The median, for the reference may wrap around while we are stopped.
static bool measure(const Reference *reference) {
    uint64_t rates[TRIALS];
    for (int i = 0; i < TRIALS; i++)
        if (!(rates[i] = measure_once(reference))) return false;
    tsc_hz = summarise(rates, TRIALS).median;
    reference_name = reference->name;
    return true;
}

static void find_tsc_rate(void) {
    static const Reference acpi_timer = {"measured against the ACPI timer", read_acpi_timer, ACPI_TIMER_HZ,
                                         ACPI_TIMER_MASK};
    static const Reference pit = {"measured against the PIT", read_pit, PIT_HZ, 0xFFFF};
    if (acpi.timer_port && measure(&acpi_timer)) return;
    start_pit();
    if (measure(&pit)) return;
    tsc_hz = processor_stated_hz();
    reference_name = "as the processor states";
    if (tsc_hz) return;
    if (processor_apic_hz() && measure(&(Reference){"measured against the APIC's timer", read_timer,
                                                    processor_apic_hz() / TIMER_DIVISOR, UINT32_MAX}))
        return;
    tsc_hz = 2 * BILLION;
    reference_name = "a guess, for there is nothing to measure it against";
}

void clock_start(uint64_t known_hz) {
    timer_start(UINT32_MAX);
    Reading first = take_reading(read_timer);
    tsc_hz = known_hz;
    reference_name = "as given";
    if (!tsc_hz) find_tsc_rate();
    while (read_tsc() - first.tsc < tsc_hz / 1000) continue;
    Reading last = take_reading(read_timer);
    timer_start(0);
    timer_hz = (unsigned __int128)(last.count - first.count) * tsc_hz / (last.tsc - first.tsc);
    nanoseconds_per_tick = (BILLION << 32) / tsc_hz;
    tsc_at_start = first.tsc;
}

uint64_t clock_hz(void) { return tsc_hz; }

const char *clock_reference(void) { return reference_name; }

uint64_t clock_now(void) { return (unsigned __int128)(read_tsc() - tsc_at_start) * nanoseconds_per_tick >> 32; }

uint64_t clock_busy(void) { return clock_now() - slept; }

void clock_alarm(uint64_t delay) {
    unsigned __int128 ticks = (unsigned __int128)delay * timer_hz / BILLION + 1;
    timer_start(ticks < UINT32_MAX ? (uint32_t)ticks : UINT32_MAX);
}

void clock_sleep(uint64_t longest) {
    ATOMICALLY;
    uint64_t before = clock_now();
    clock_alarm(longest);
    sleeping = true;
    wait_for_interrupt();
    sleeping = false;
    slept += clock_now() - before;
}

bool clock_end_sleep(void) {
    bool was = sleeping;
    sleeping = false;
    return was;
}
