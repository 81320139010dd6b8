// made_terms.c: terms that the checker makes for the dictionaries of built-in classes.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/solver.h"

#include <string.h>

Term *made_variable(Entity *variable, Evidences dictionaries) {
    Term *use = NEW(Term, variable->kind == ENTITY_CONSTRUCTOR ? TERM_CONSTRUCTOR : TERM_VARIABLE, .span = type_place,
                    .name = variable->name, .entity = variable);
    return dictionaries.count
               ? NEW(Term, TERM_INSTANTIATE, .span = type_place, .head = use, .dictionaries = dictionaries)
               : use;
}

Term *made_call(const char *standard_name, Terms arguments) {
    return term_apply(made_variable(standard_value(standard_name), (Evidences){0}), arguments, type_place);
}

Term *made_string(const char *text) {
    return NEW(Term, TERM_LITERAL, .span = type_place,
               .literal = NEW(Literal, LITERAL_STRING, .text = text, .length = strlen(text)));
}

Term *made_list(Terms elements) { return NEW(Term, TERM_LIST, .span = type_place, .items = elements); }

Term *made_number(const char *type, const char *digits) {
    Literal *literal = NEW(Literal, LITERAL_INTEGER, .text = digits, .length = strlen(digits), .base = 10);
    Evidence *number =
        evidence_wanted(type_apply(type_standard("Num"), type_standard(type)),
                        (Cause){CAUSE_LITERAL, .span = type_place}, (Place){.module = standard_type(type)->module});
    solve_constraints(VEC_OF(Evidences, Evidence *, number));
    return NEW(Term, TERM_LITERAL, .span = type_place, .literal = literal, .number = number);
}
