// ck_plus.c: the CK+ machine of Chang, Van Horn and Felleisen. It has the rules of ck.c, but the stack is a stack of
// stacks with one bind to each, so a variable finds its bind by its lexical address and nothing is renamed.
//
//     shift-arg   M N,  R,  k K...                    →  M,  R,    (arg N R k) K...
//     descend-λ   λ.M,  R,  (arg N R' k) K...         →  M,  0:R,  mt (bind N R' k) K...
//     lookup-arg  n,    R,  K₁ (bind M R' k) K...     →  M,  R',   (op K₁ k) K...      with n + R(n) binds in K₁
//     resume      V,    R,  (op K₁ k) K...            →  V,  R↑,   K₁ (bind V R k) K...
//     assoc-L     V,    R,  binds (arg N R' k) K...   →  V,  R,    (arg N R'↑) binds k K...
//     assoc-R     V,    R,  binds (op K₁ k) K...      →  V,  R,    (op K₁↑) binds k K...
//     compact     drops each bind that no variable refers to
//
// When a term moves up past binds, its addresses have to grow (↑). They do so in R, and the term stays as it is.
#include "machines/machine.h"
#include "machines/shared/indices.h"
#include "machines/view/print.h"

// R. Each entry adds to all later ones too, so that ↑ changes only the first.
typedef struct Offsets {
    int more;
    const struct Offsets *next;
} Offsets;

typedef struct {
    const Term *term;
    const Offsets *offsets;
} Code;

// An arg frame, or an op frame whose K₁ is `count` of the suspended segments, from the bind that is being evaluated up.
typedef struct Partial {
    Code argument;
    int first, count;
    struct Partial *below;
} Partial;

// A bind, and the frames between it and the next bind above. The segment at the bottom has no bind.
typedef struct {
    const Binder *binder;
    Code bound;
    Partial *above;
    bool referenced;
    int dropped; // During compaction: how many binds go, from here down.
} Segment;

typedef struct {
    Run *run;
    Code control;
    VEC(Segment) stack, suspended;
    int moved_past; // For assoc-R.
    long compact_at;
    Table free; // For each term, its free variables.
} Plus;

// Where a piece of code stands: its address 0 means the segment `height`, counting as if every op were resumed. The
// segments up to `base` are those of the real stack.
typedef struct {
    int height, base;
} Standing;

typedef void (*Visit)(Plus *plus, Code *code, Standing standing);

static int top_of(const Plus *plus) { return plus->stack.count - 1; }

static int address_of(const Offsets *offsets, int index) {
    int address = index;
    for (; index >= 0; index--, offsets = offsets->next) address += offsets->more;
    return address;
}

static Code raised(Code code, int binds) {
    if (code.offsets) code.offsets = NEW(Offsets, code.offsets->more + binds, code.offsets->next);
    return code;
}

static void visit_frame(Plus *plus, Partial *frame, Standing standing, Visit visit) {
    if (!frame->count) visit(plus, &frame->argument, standing);
    for (int i = 0; i < frame->count; i++) {
        Segment *segment = &plus->suspended.items[frame->first + i];
        if (i) visit(plus, &segment->bound, standing);
        standing.height++;
        for (Partial *inner = segment->above; inner; inner = inner->below) visit_frame(plus, inner, standing, visit);
    }
}

// Adds to each address of a real segment the binds that were moved past, and takes off those that are dropped.
static void renumber(Plus *plus, Code *code, Standing standing) {
    int target = standing.height + 1, change = 0;
    const Offsets **link = &code->offsets;
    for (const Offsets *old = code->offsets; old; old = old->next) {
        target -= 1 + old->more;
        int before = change;
        const Segment *stack = plus->stack.items;
        change = target > standing.base ? 0 : plus->moved_past - (stack[standing.base].dropped - stack[target].dropped);
        Offsets *entry = NEW(Offsets, old->more + change - before, NULL);
        *link = entry;
        link = &entry->next;
    }
}

// Adds the variables that are free in `term`, with their indices as seen from outside it.
static void find_free(const Term *term, int depth, Terms *found) {
    if (term->kind == TERM_VARIABLE && term->index >= depth)
        vec_push(found, NEW(Term, TERM_VARIABLE, .variable = term->variable, .index = term->index - depth));
    depth += term->kind == TERM_ABSTRACTION;
    for (int i = 0; i < term_child_count(term); i++) find_free(*term_child(term, i), depth, found);
}

static Terms free_in(Plus *plus, const Term *term) {
    Terms *found = table_get(&plus->free, term);
    if (found) return *found;
    table_put(&plus->free, term, found = NEW_ARRAY(Terms, 1));
    find_free(term, 0, found);
    return *found;
}

static void mark_referenced(Plus *plus, Code *code, Standing standing) {
    Terms variables = free_in(plus, code->term);
    vec_each (variable, variables) {
        int target = standing.height - address_of(code->offsets, (*variable)->index);
        if (target <= standing.base) plus->stack.items[target].referenced = true;
    }
}

// From the top down, leaving out the binds that nothing above has referenced.
static void visit_state(Plus *plus, Visit visit) {
    visit(plus, &plus->control, (Standing){top_of(plus), top_of(plus)});
    for (int at = top_of(plus); at >= 0; at--) {
        Segment *segment = &plus->stack.items[at];
        for (Partial *frame = segment->above; frame; frame = frame->below)
            visit_frame(plus, frame, (Standing){at, at}, visit);
        if (at && segment->referenced) visit(plus, &segment->bound, (Standing){at - 1, at - 1});
    }
}

static void go(Plus *plus, const char *rule, Code control) {
    plus->control = control;
    run_step(plus->run, rule, (Closure){control.term, NULL});
}

// (λx.M) N → M, where x is not free in M. The frames above a dropped bind join those below it.
static void compact(Plus *plus) {
    Segment *stack = plus->stack.items;
    visit_state(plus, mark_referenced);
    for (int at = 1; at <= top_of(plus); at++) stack[at].dropped = stack[at - 1].dropped + !stack[at].referenced;
    int dropped = stack[top_of(plus)].dropped, kept = 0;
    if (dropped) visit_state(plus, renumber);
    for (int at = 1; at <= top_of(plus); at++) {
        Partial *above = stack[at].above, **link = &above;
        if (stack[at].referenced) {
            stack[++kept] = (Segment){stack[at].binder, stack[at].bound, .above = above};
            continue;
        }
        while (*link) link = &(*link)->below;
        *link = stack[kept].above;
        stack[kept].above = above;
    }
    plus->stack.count = kept + 1;
    plus->run->depth -= dropped;
    plus->compact_at = 2 * plus->run->depth; // So that compaction costs a constant for each frame that is pushed.
    if (dropped) go(plus, "compact", plus->control);
}

static void push_partial(Plus *plus, Partial *frame) {
    Segment *top = &plus->stack.items[top_of(plus)];
    frame->below = top->above;
    top->above = frame;
}

static void look_up(Plus *plus) {
    if (!plus->run->settings.uncompacted && plus->run->depth >= plus->compact_at) compact(plus);
    int target = top_of(plus) - address_of(plus->control.offsets, plus->control.term->index);
    Partial *op = NEW(Partial, .first = plus->suspended.count, .count = plus->stack.count - target);
    for (int at = target; at <= top_of(plus); at++) vec_push(&plus->suspended, plus->stack.items[at]);
    plus->stack.count = target;
    push_partial(plus, op);
    go(plus, "lookup-arg", plus->suspended.items[op->first].bound);
}

// Returns false for an answer.
static bool step_value(Plus *plus, Code value) {
    int at = top_of(plus);
    while (at >= 0 && !plus->stack.items[at].above) at--;
    if (at < 0) return false;
    Partial *frame = plus->stack.items[at].above;
    plus->stack.items[at].above = frame->below;
    if (at < top_of(plus)) {
        plus->moved_past = top_of(plus) - at;
        visit_frame(plus, frame, (Standing){at, at}, renumber);
        plus->moved_past = 0;
        push_partial(plus, frame);
        go(plus, frame->count ? "assoc-R" : "assoc-L", value);
    } else if (frame->count) {
        plus->suspended.items[frame->first].bound = value;
        for (int i = 0; i < frame->count; i++) vec_push(&plus->stack, plus->suspended.items[frame->first + i]);
        plus->suspended.count = frame->first;
        go(plus, "resume", raised(value, frame->count));
    } else {
        vec_push(&plus->stack, (Segment){run_beta(plus->run, value.term), .bound = frame->argument});
        go(plus, "descend-λ", (Code){value.term->body, NEW(Offsets, 0, value.offsets)});
    }
    return true;
}

// The code at `height`, closed by the cells that the binds below it have been turned into.
static Closure closed(Plus *plus, Code code, int height, Cell **cells) {
    Closure closure = {code.term, NULL};
    Terms variables = free_in(plus, code.term);
    vec_each (variable, variables) {
        Cell *cell = cells[height - address_of(code.offsets, (*variable)->index)];
        closure.environment = environment_extend(closure.environment, (*variable)->variable, cell);
    }
    return closure;
}

static Closure answer(Plus *plus) {
    Cell **cells = NEW_ARRAY(Cell *, plus->stack.count);
    for (int at = 1; at <= top_of(plus); at++) {
        const Segment *bind = &plus->stack.items[at];
        cells[at] = cell_new(&plus->run->heap, bind->binder, closed(plus, bind->bound, at - 1, cells));
    }
    return closed(plus, plus->control, top_of(plus), cells);
}

static Closure evaluate(Run *run, const Term *term) {
    Plus *plus = run->own_state = NEW(Plus, .run = run, .control.term = with_indices(term));
    vec_push(&plus->stack, (Segment){0});
    for (run_begin(run, plus->control.term);;) {
        Code code = plus->control;
        if (code.term->kind == TERM_APPLICATION) {
            push_partial(plus, NEW(Partial, .argument = {code.term->argument, code.offsets}));
            run->depth++;
            go(plus, "shift-arg", (Code){code.term->function, code.offsets});
        } else if (code.term->kind == TERM_VARIABLE) {
            look_up(plus);
        } else if (!step_value(plus, code)) {
            return answer(plus);
        }
    }
}

static void show_code(Buffer *text, Code code) {
    print_term(text, code.term, STYLE_INDICES_FROM_0);
    int offset = 0, shown = 0;
    for (const Offsets *at = code.offsets; at && shown < MAX_ITEMS_SHOWN; at = at->next)
        buffer_printf(text, "%s%d", shown++ ? " " : " [", offset += at->more);
    if (shown) buffer_puts(text, shown == MAX_ITEMS_SHOWN ? " …]" : "]");
}

static void show(const Run *run, Buffer *control, Buffer *stack) {
    const Plus *plus = run->own_state;
    show_code(control, plus->control);
    int shown = 0;
    for (int at = top_of(plus); at >= 0 && shown++ < MAX_ITEMS_SHOWN; at--) {
        const Segment *segment = &plus->stack.items[at];
        for (const Partial *frame = segment->above; frame && shown++ < MAX_ITEMS_SHOWN; frame = frame->below) {
            buffer_puts(stack, frame->count ? "(op " : "(arg ");
            if (frame->count)
                buffer_printf(stack, "%s and %d binds", plus->suspended.items[frame->first].binder->name,
                              frame->count - 1);
            else
                show_code(stack, frame->argument);
            buffer_puts(stack, ") ");
        }
        if (!at || shown > MAX_ITEMS_SHOWN) break;
        buffer_printf(stack, "mt\n(bind %s ", segment->binder->name);
        show_code(stack, segment->bound);
        buffer_puts(stack, ") ");
    }
    buffer_puts(stack, shown > MAX_ITEMS_SHOWN ? "…\n" : "mt\n");
}

const Machine ck_plus_machine = {
    .name = "ck+",
    .source = "CK+, with lexical addresses and stack compaction: Chang and others",
    .by_need = true,
    .notation = NOTATION_NO_HEAP,
    .evaluate = evaluate,
    .show = show,
};
