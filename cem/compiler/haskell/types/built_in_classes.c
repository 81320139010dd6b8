// built_in_classes.c: the classes whose dictionaries the compiler writes: for literals, fields and call stacks.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/solver.h"

#include <string.h>

static Attempt solve_known_literal(Solver *solver, Evidence *wanted) {
    (void)solver;
    const Type *literal = type_plain(type_plain(wanted->predicate)->argument);
    if (literal->form == TYPE_NUMBER) return solver_make(wanted, made_number("Integer", literal->text));
    if (literal->form == TYPE_SYMBOL) return solver_make(wanted, made_string(literal->text));
    wanted->is_hopeless = literal->form == TYPE_RIGID;
    return ATTEMPT_STUCK;
}

static bool is_forall(Type *type) { return type->form == TYPE_FORALL; }

// HasField "name" record field. Where the record has no such field in scope, an instance may say what is meant.
static Attempt solve_has_field(Solver *solver, Evidence *wanted) {
    Types arguments = {0};
    type_spine(wanted->predicate, &arguments);
    const Type *label = type_plain(arguments.items[0]);
    if (label->form == TYPE_UNKNOWN || type_spine(arguments.items[1], NULL)->form == TYPE_UNKNOWN) return ATTEMPT_STUCK;
    Entity *record = label->form == TYPE_SYMBOL ? declared_data_type(arguments.items[1], NULL) : NULL;
    Entity *field = record ? entity_child(record, label->text) : NULL;
    Type *selector = field && field->kind == ENTITY_FIELD ? declared_type_of(field) : NULL;
    if (!selector || !scope_can_see(wanted->place.module, field, false)) return ATTEMPT_DOES_NOT_APPLY;
    scope_note_use(wanted->place.module, field, NULL);
    if (selector->form == TYPE_FORALL)
        selector = type_substitute(selector->forall.body, selector->forall.variables,
                                   types_fresh_unknowns(selector->forall.variables, wanted->place.level));
    if (type_find(selector, is_forall)) return ATTEMPT_DOES_NOT_APPLY;
    solver_make(wanted, made_variable(field, (Evidences){0}));
    solver_part(solver, wanted, type_equality(type_function(arguments.items[1], arguments.items[2]), selector));
    return ATTEMPT_SOLVED;
}

static const struct {
    const char *name;
    Attempt (*solve)(Solver *, Evidence *);
} classes[] = {{"Typeable", solve_typeable},
               {"KnownNat", solve_known_literal},
               {"KnownSymbol", solve_known_literal},
               {"HasField", solve_has_field}};

static int position_of(const Entity *class) {
    for (int i = 0; module_is_internal(class->module) && i < COUNT_OF(classes); i++)
        if (strcmp(class->name, classes[i].name) == 0) return i;
    return -1;
}

bool class_is_built_in(const Entity *class) { return position_of(class) >= 0; }

Attempt solve_built_in(Solver *solver, Evidence *wanted) {
    return classes[position_of(type_head(wanted->predicate))].solve(solver, wanted);
}

// Call stacks

bool is_call_stack(Type *predicate) {
    if (!type_is_standard(predicate, "IP")) return false;
    Types arguments = type_arguments(predicate);
    const Type *name = type_plain(arguments.items[0]);
    return name->form == TYPE_SYMBOL && name->text == intern("callStack") &&
           type_is_standard(arguments.items[1], "CallStack");
}

static Term *number_term(int number) { return made_number("Int", arena_format("%d", number)); }

// The file is named without its folder, for an image does not depend on where it was built.
static Term *location_term(Span span, const Module *module) {
    Position start = span_position(span), end = span_position((Span){span.source, span.end, span.end});
    const char *slash = strrchr(span.source->path, '/');
    return made_call("SrcLoc", TERMS(made_string(module_package_name(module)), made_string(module->name),
                                     made_string(slash ? slash + 1 : span.source->path), number_term(start.line),
                                     number_term(start.column), number_term(end.line), number_term(end.column)));
}

Attempt solve_call(Solver *solver, Evidence *wanted) {
    Cause cause = wanted->cause;
    if (cause.kind != CAUSE_USE || !is_call_stack(wanted->predicate) || strcmp(cause.text, "ip") == 0)
        return ATTEMPT_DOES_NOT_APPLY;
    wanted->cause.kind = CAUSE_OTHER;
    Evidence *outer = solver_part(solver, wanted, wanted->predicate);
    const char *dot = name_is_constructor(cause.text) ? strrchr(cause.text, '.') : NULL;
    Term *stack = made_variable(standard_method("IP", "ip"), VEC_OF(Evidences, Evidence *, outer));
    Terms arguments = TERMS(made_string(dot && dot[1] ? dot + 1 : cause.text),
                            location_term(cause.span, wanted->place.module), stack);
    return solver_make(wanted, made_call("pushCall", arguments));
}

void solve_by_empty_stack(Evidence *wanted) { solver_make(wanted, made_call("EmptyCallStack", (Terms){0})); }
