#include "machines/view/show.h"

#include "machines/shared/census.h"
#include "machines/view/print.h"

#include <string.h>

enum { MAX_CLOSURE_NESTING = 2, RULE_WIDTH = 11, STEP_WIDTH = 5 };

static int location_of(const Environment *environment) {
    return environment ? environment->slots[0].cell->address.copy : 0;
}

static Style style_of(const Run *run) {
    Notation notation = run->machine->notation;
    return notation == NOTATION_CODE ? STYLE_CODE : notation == NOTATION_INDICES ? STYLE_INDICES_FROM_1 : STYLE_NAMES;
}

static void show_address(Buffer *text, const Cell *cell) {
    cell->address.copy ? print_name(text, &cell->address) : print_term(text, cell->closure.term, STYLE_NAMES);
}

static void show_nested(Buffer *text, const Run *run, Closure closure, int nesting);

static void show_slots(Buffer *text, const Run *run, const Environment *environment, int nesting) {
    Notation notation = run->machine->notation;
    for (int shown = 0; environment; environment = environment->parent)
        for (int i = 0; i < environment->count; i++) {
            if (shown) buffer_puts(text, notation == NOTATION_CODE && i == 0 ? " | " : ", ");
            if (shown++ == MAX_ITEMS_SHOWN >> nesting || nesting == MAX_CLOSURE_NESTING) return buffer_puts(text, "…");
            Slot slot = environment->slots[i];
            if (notation != NOTATION_INDICES)
                buffer_printf(text, "%s %s ", slot.binder->name, notation == NOTATION_CLOSURES ? "=" : "↦");
            if (notation == NOTATION_CLOSURES)
                show_nested(text, run, slot.cell->closure, nesting + 1);
            else
                show_address(text, slot.cell);
        }
}

static void show_nested(Buffer *text, const Run *run, Closure closure, int nesting) {
    Notation notation = run->machine->notation;
    bool suffix = notation == NOTATION_LOCATION || notation == NOTATION_CLOSURES;
    bool brackets = suffix && term_child_count(closure.term);
    if (brackets) buffer_put(text, '(');
    print_term(text, closure.term, style_of(run));
    if (brackets) buffer_put(text, ')');

    if (notation == NOTATION_NO_HEAP || notation == NOTATION_SUBSTITUTED) return;
    if (notation == NOTATION_LOCATION) return buffer_printf(text, "[%d]", location_of(closure.environment));
    bool list = suffix || notation == NOTATION_INDICES;
    buffer_puts(text, suffix ? "[" : list ? "  [" : "  {");
    show_slots(text, run, closure.environment, nesting);
    buffer_put(text, list ? ']' : '}');
}

void show_closure(Buffer *text, const Run *run, Closure closure) { show_nested(text, run, closure, 0); }

// The frames of the lazy CK machine.
static void show_continuation(Buffer *text, const Frame *frame) {
    buffer_puts(text, frame->kind == FRAME_BIND ? "(bind " : frame->kind == FRAME_OP ? "(op " : "(arg ");
    if (frame->binder) print_name(text, frame->binder);
    if (frame->binder) buffer_put(text, ' ');
    int saved = 0;
    for (const Frame *at = frame->saved; at; at = at->below) saved++;
    if (frame->kind == FRAME_OP)
        buffer_printf(text, "with %d frame%s", saved, saved == 1 ? "" : "s");
    else
        print_term(text, frame->closure.term, STYLE_NAMES);
    buffer_put(text, ')');
}

void show_frame(Buffer *text, const Run *run, const Frame *frame) {
    const Term *term = frame->closure.term;
    if (run->machine->notation == NOTATION_NO_HEAP) return show_continuation(text, frame);
    switch (frame->kind) {
    case FRAME_UPDATE:
        if (run->machine->notation == NOTATION_LOCATION) return buffer_printf(text, "%d :=", frame->cell->address.copy);
        buffer_put(text, '#');
        return show_address(text, frame->cell);
    case FRAME_ADDRESS: return show_address(text, frame->cell);
    case FRAME_LEFT:
        buffer_printf(text, "□ %s ", operators[term->op].symbol);
        return show_closure(text, run, (Closure){term->right, frame->closure.environment});
    case FRAME_RIGHT: return buffer_printf(text, "%ld %s □", term->left->integer, operators[term->op].symbol);
    default: return show_closure(text, run, frame->closure);
    }
}

void show_cell(Buffer *text, const Run *run, const Cell *cell) {
    bool cactus = run->machine->notation == NOTATION_LOCATION;
    if (cactus)
        buffer_printf(text, "%d ↦ %s = ", cell->address.copy, cell->address.name);
    else
        show_address(text, cell);
    if (!cell->closure.term) return buffer_puts(text, " is being evaluated");
    if (!cactus) buffer_puts(text, " ↦ ");
    show_closure(text, run, cell->closure);
    if (cactus) buffer_printf(text, " · %d", location_of(cell->link));
}

static void show_stack(Buffer *lines, const Run *run) {
    int shown = 0;
    for (const Frame *frame = run->stack; frame; frame = frame->below) {
        if (shown++ == MAX_ITEMS_SHOWN) return buffer_printf(lines, "… %ld frames in all\n", run->depth);
        show_frame(lines, run, frame);
        buffer_put(lines, '\n');
    }
}

static void show_heap(Buffer *lines, Run *run) {
    if (run->machine->notation == NOTATION_NO_HEAP || run->machine->notation == NOTATION_CLOSURES) return;
    Census census = census_take(run, MAX_ITEMS_SHOWN);
    vec_each (cell, census.nearest) {
        if (!(*cell)->closure.term) continue;
        show_cell(lines, run, *cell);
        buffer_put(lines, '\n');
    }
    if (census.live > census.nearest.count) buffer_printf(lines, "… %ld cells in all\n", census.live);
}

static void show_section(Buffer *text, const char *label, const Buffer *lines) {
    for (const char *line = buffer_text(lines), *end; (end = strchr(line, '\n')); line = end + 1, label = "")
        buffer_printf(text, "%*s %.*s\n", STEP_WIDTH + 1 + RULE_WIDTH, label, (int)(end - line), line);
}

void show_step(Buffer *text, Run *run, const char *rule) {
    Buffer control = {0}, stack = {0}, heap = {0};
    if (run->machine->show) {
        run->machine->show(run, &control, &stack);
    } else {
        show_closure(&control, run, run->control);
        show_stack(&stack, run);
    }
    show_heap(&heap, run);
    int width = RULE_WIDTH + (strstr(rule, "λ") != NULL); // λ takes two bytes.
    buffer_printf(text, "%*ld %-*s %s\n", STEP_WIDTH, run->steps, width, rule, buffer_text(&control));
    show_section(text, run->machine->big_step ? "waiting" : "stack", &stack);
    show_section(text, "heap", &heap);
}
