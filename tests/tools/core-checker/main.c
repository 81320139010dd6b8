// core-checker NAME: builds the small program of that name in core, and checks it as --check-core would.
// The one called `right` is sound. Each of the others differs from it by one mistake, which the checker must report.
#include "compiler/core/check.h"
#include "compiler/core/inspect.h"
#include "compiler/core/prepare.h"

#include <stdio.h>
#include <string.h>

static const char *mistake;

static bool makes(const char *name) { return strcmp(mistake, name) == 0; }

static Var *declared(const char *name, Representation representation) {
    Var *var = core_local(name);
    var->representation = representation;
    return var;
}

// next = \n:Int ->:Int intAdd# n 1
static Var *successor(void) {
    Var *next = core_global("next"), *n = declared("n", makes("parameter") ? REP_DOUBLE : REP_INT);
    Expr *sum = core_primitive(primitive(PRIM_ADD), EXPRS(core_var(n), core_int(1)));
    next->definition = lambda_giving(makes("call") ? REP_DATA : REP_INT, VARS(n), sum);
    return next;
}

// let two:Int = next 1 in case Box two of Box held:Int -> held
static Expr *number(void) {
    static const Representation fields[] = {REP_INT};
    Constructor *box = core_add_constructor(core_data_type("Box"), "Box", 1, NULL);
    box->fields = fields;
    Var *two = declared("two", makes("binder") ? REP_FUNCTION : REP_INT);
    Var *held = declared("held", makes("pattern") ? REP_BYTES : REP_INT);
    Expr *one = makes("argument") || makes("refined") ? core_double(1) : core_int(1);
    Expr *boxed = core_construct(box, EXPRS(makes("field") ? unit_value() : core_var(two)));
    return core_let(two, core_apply(core_var(successor()), EXPRS(one)),
                    take_apart(boxed, box, VARS(held), core_var(held)));
}

// \world -> case newReference# number of #done cell -> #done ()
static Expr *action(void) {
    Var *world = declared("world", REP_WORLD), *cell = core_local("cell");
    Expr *effect = core_primitive(primitive(makes("pure") ? PRIM_TO_DOUBLE : PRIM_NEW_REFERENCE), EXPRS(number()));
    Expr *end = makes("no-outcome") ? unit_value() : core_construct(core_outcome(), EXPRS(unit_value()));
    if (makes("world")) end = core_if(core_var(world), end, end);
    Expr *body = take_apart(effect, core_outcome(), VARS(cell), end);
    if (makes("put-off")) body = core_let(cell, effect, end);
    if (makes("forced")) body = core_force(effect, cell, end);
    return lambda_giving(REP_OUTCOME, VARS(world), body);
}

int main(int count, char **arguments) {
    if (count != 2) {
        fputs("usage: core-checker NAME\n", stderr);
        return 2;
    }
    mistake = arguments[1];
    Core program = {.main = core_global("main")};
    program.main->definition = action();
    program.main->refines = makes("refined");
    prepare(&program);
    check_core(&program, "prepare");
    return 0;
}
