#include "generate.h"

#include "../random.h"
#include "support/buffer.h"

#include <stdbool.h>

// A simple type. NULL is the type of integers.
typedef struct Type {
    const struct Type *from, *to;
} Type;

typedef struct Scope {
    int name;
    const Type *type;
    const struct Scope *outer;
} Scope;

typedef struct {
    Random random;
    Buffer text;
    int names;
} Generator;

#define put(generator, ...) buffer_printf(&(generator)->text, __VA_ARGS__)

static const char *const fixed_points[] = {
    "(\\f. (\\x. f (x x)) (\\x. f (x x)))",
    "(\\f. (\\x. x x) (\\x. f (x x)))",
    "((\\x f. f (x x f)) (\\x f. f (x x f)))",
    "(\\f. (\\x. x x) (\\x. f (\\v. x x v)))",
};

static int below(Generator *generator, int limit) { return random_below(&generator->random, limit); }

static Scope *declare(Generator *generator, const Type *type, const Scope *outer) {
    return NEW(Scope, ++generator->names, type, outer);
}

// Inner variables are the likelier.
static const Scope *pick_variable(Generator *generator, const Scope *scope) {
    while (scope && scope->outer && below(generator, 3)) scope = scope->outer;
    return scope;
}

// Pure terms

static void pure(Generator *generator, const Scope *scope, int size);

static void pure_let(Generator *generator, const Scope *scope, int size) {
    bool recursive = below(generator, 2);
    int count = 1 + below(generator, 3), first = generator->names + 1;
    const Scope *inside = scope;
    for (int i = 0; i < count; i++) inside = declare(generator, NULL, inside);
    put(generator, recursive ? "letrec" : "let");
    for (int i = 0; i < count; i++) {
        put(generator, " v%d = ", first + i);
        pure(generator, recursive ? inside : scope, size / (count + 1));
        put(generator, ";");
        scope = NEW(Scope, first + i, NULL, scope);
    }
    put(generator, " in ");
    pure(generator, inside, size / 2);
}

static void pure(Generator *generator, const Scope *scope, int size) {
    static const char *const combinators[] = {
        "(\\x. x)",           "(\\x y. x)",           "(\\x y. y)",  "(\\f g x. f x (g x))",
        "(\\f x. f (f x))",   "(\\f x. f (f (f x)))", "(\\x. x x)",  "(\\x y c. c x y)",
        "(\\f g x. f (g x))", "(\\n f x. f (n f x))", "(\\x f. f x)"};
    if (size <= 1 && scope && below(generator, 6)) return put(generator, "v%d", pick_variable(generator, scope)->name);
    if (size <= 1) return put(generator, "%s", random_item(&generator->random, combinators));
    int choice = below(generator, 20);
    put(generator, "(");
    if (choice < 2) {
        pure_let(generator, scope, size);
    } else if (choice < (scope ? 8 : 4)) {
        if (!below(generator, 12)) put(generator, "%s ", random_item(&generator->random, fixed_points));
        scope = declare(generator, NULL, scope);
        put(generator, "\\v%d. ", scope->name);
        pure(generator, scope, size - 1);
    } else {
        int left = 1 + below(generator, size - 1);
        pure(generator, scope, left);
        put(generator, " ");
        pure(generator, scope, size - left);
    }
    put(generator, ")");
}

// Typed terms

static const Type *any_type(Generator *generator, int depth) {
    if (!depth || below(generator, 2)) return NULL;
    const Type *from = any_type(generator, depth - 1);
    return NEW(Type, from, any_type(generator, depth));
}

static bool same_type(const Type *a, const Type *b) {
    return a == b || (a && b && same_type(a->from, b->from) && same_type(a->to, b->to));
}

// How many arguments make a `function` into a `wanted`, or -1.
static int arguments_needed(const Type *function, const Type *wanted) {
    for (int count = 0;; count++, function = function->to) {
        if (same_type(function, wanted)) return count;
        if (!function) return -1;
    }
}

static void typed(Generator *generator, const Scope *scope, const Type *type, int size);

static void typed_after(Generator *generator, const char *text, const Scope *scope, const Type *type, int size) {
    put(generator, "%s", text);
    typed(generator, scope, type, size);
}

static bool typed_call(Generator *generator, const Scope *scope, const Type *type, int size) {
    for (const Scope *at = pick_variable(generator, scope); at; at = at->outer) {
        int count = arguments_needed(at->type, type);
        if (count < 0 || (count && size < 1) || (!count && size > 6)) continue;
        put(generator, "v%d", at->name);
        const Type *function = at->type;
        for (int i = 0; i < count && function; i++, function = function->to)
            typed_after(generator, " ", scope, function->from, (size - 1) / count);
        return true;
    }
    return false;
}

static void typed_value(Generator *generator, const Scope *scope, const Type *type, int size) {
    static const char *const extremes[] = {
        "0 - 1", "9223372036854775807", "0 - 9223372036854775807 - 1", "2147483648", "4294967295", "0 - 7", "1024",
        "0"};
    static const char *const arithmetic[] = {" + ", " + ", " - ", " - ", " * ", " * ", " / ", " % "};
    if (type) {
        scope = declare(generator, type->from, scope);
        typed_after(generator, arena_format("\\v%d. ", scope->name), scope, type->to, size - 1);
    } else if (size > 1) {
        typed(generator, scope, NULL, size / 2);
        typed_after(generator, random_item(&generator->random, arithmetic), scope, NULL, size / 2);
    } else if (below(generator, 8)) {
        put(generator, "%d", 1 + below(generator, 12));
    } else {
        put(generator, "%s", random_item(&generator->random, extremes));
    }
}

static void typed_choice(Generator *generator, const Scope *scope, const Type *type, int size) {
    static const char *const comparisons[] = {" == ", " < ", " > "};
    bool passed = !below(generator, 4); // The Church boolean is then really made.
    typed_after(generator, passed ? "(\\b. b) (" : "(", scope, NULL, size / 5);
    typed_after(generator, random_item(&generator->random, comparisons), scope, NULL, size / 5);
    typed_after(generator, ") ", scope, type, size / 3);
    typed_after(generator, " ", scope, type, size / 3);
}

// A function that calls itself a few times, with an accumulator of any type.
static void typed_loop(Generator *generator, const Scope *scope, const Type *type, int size) {
    const Type *carried = any_type(generator, 1);
    int self = ++generator->names;
    const Scope *counter = declare(generator, NULL, scope), *inside = declare(generator, carried, counter);
    const Scope *after = declare(generator, type, inside);
    bool encoded = below(generator, 2);
    if (encoded)
        put(generator, "%s (\\v%d. ", random_item(&generator->random, fixed_points), self);
    else
        put(generator, "let v%d = ", self);
    put(generator, "\\v%d v%d. (v%d < 1) ", counter->name, inside->name, counter->name);
    typed(generator, inside, type, size / 4);
    put(generator, " (let v%d = v%d (v%d - 1) ", after->name, self, counter->name);
    typed(generator, inside, carried, size / 4);
    if (below(generator, 2))
        typed_after(generator, " in ", after, type, size / 3);
    else
        put(generator, " in v%d", after->name);
    put(generator, encoded ? "))" : ") in v%d", self);
    typed_after(generator, arena_format(" %d ", below(generator, 7)), scope, carried, size / 5);
}

// An element of two lists that are defined through each other.
static void typed_stream(Generator *generator, const Scope *scope, const Type *type, int size) {
    put(generator,
        "(\\first f. letrec cons = \\x xs c. c x xs; map = \\l. l (\\x xs. cons (f x) (map xs));"
        " evens = cons first odds; odds = map evens;"
        " at = \\n l. l (\\x xs. (n == 0) x (at (n - 1) xs)) in at %d evens)",
        below(generator, 5));
    typed_after(generator, " ", scope, type, size / 2);
    typed_after(generator, " ", scope, NEW(Type, type, type), size / 2);
}

static void typed_binding(Generator *generator, const Scope *scope, const Type *type, int size) {
    const Type *bound = any_type(generator, 2);
    const Scope *inside = declare(generator, bound, scope);
    put(generator, "let v%d = ", inside->name);
    typed(generator, below(generator, 12) ? scope : inside, bound, size / 2);
    typed_after(generator, " in ", inside, type, size / 2);
}

static void typed_application(Generator *generator, const Scope *scope, const Type *type, int size) {
    const Type *argument = any_type(generator, 2), *function = NEW(Type, argument, type);
    bool integer_first = !argument && below(generator, 2);
    typed(generator, scope, integer_first ? argument : function, size / 2);
    typed_after(generator, " ", scope, integer_first ? function : argument, size / 2);
}

static void typed(Generator *generator, const Scope *scope, const Type *type, int size) {
    static void (*const forms[])(Generator *, const Scope *, const Type *, int) = {
        typed_value,   typed_value,       typed_value,       typed_choice, typed_choice, typed_binding,
        typed_binding, typed_application, typed_application, typed_loop,   typed_stream};
    if (!below(generator, 400)) type = any_type(generator, 1);
    put(generator, "(");
    bool called = below(generator, size > 3 ? 2 : 5) && typed_call(generator, scope, type, size);
    if (!called) (size > 3 ? random_item(&generator->random, forms) : typed_value)(generator, scope, type, size);
    put(generator, ")");
}

const char *generate_term(uint64_t seed) {
    Generator generator = {.random = {seed}};
    int size = 4 + below(&generator, 60);
    seed % 2 ? typed(&generator, NULL, NULL, size) : pure(&generator, NULL, size);
    return buffer_text(&generator.text);
}
