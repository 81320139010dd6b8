// check_block.c: checks definitions in the order of their dependencies, each recursive group together.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/solver.h"
#include "compiler/haskell/types/synonyms.h"

#include <limits.h>

void check_against(Definition *definition, Type *type) {
    Place outer = checker_place();
    const Entity *variable = definition->defines.items[0];
    type_place = definition->span;
    // By just one in all: sharing.c takes a dictionary of a lower level than the parameters to be in scope here.
    checker.level += type_plain(type)->form != TYPE_FORALL;
    Type *body = checker_skolemise(type, &definition->parameters);
    check_function(&definition->match, definition->span, body, &(Reason){REASON_SIGNATURE, .variable = variable});
    checker_return_to(outer);
}

// Inferring

// A signature with wildcards is only a shape that the inferred type must have. Its variables are generalised with the
// rest.
static Type *shape_of(TypeExpr *signature, PartialContext *partial) {
    elaborate_binders(signature->forall.variables, BIND_LOOSELY);
    TypeExprs context = signature->forall.context;
    const TypeExpr *last = context.count ? context.items[context.count - 1] : NULL;
    if (last && last->kind == WRITTEN_WILDCARD) {
        vec_push(&checker.holes, (Hole){last->name, last->span, .is_wildcard = true});
        partial->is_open = true;
        context.count--;
    }
    partial->is_written |= last != NULL;
    partial->constraints = types_join(partial->constraints, elaborate_context(context));
    return elaborate_value_type(signature->forall.body);
}

static void infer_definition(Definition *definition) {
    Type *type = definition->name ? definition->defines.items[0]->type : checker_hole();
    if (definition->pattern) check_binding_pattern(definition->pattern, type);
    check_function(&definition->match, definition->span, type,
                   definition->pattern ? BECAUSE("the right side must have the type of the pattern") : NULL);
}

static void leave_monomorphic(Definitions group) {
    vec_each (definition, group) {
        vec_each (variable, (*definition)->defines) {
            checker_keep_outside((*variable)->type);
            (*variable)->is_being_inferred = false;
        }
    }
}

// With MonoLocalBinds a local group is generalised only if it could as well stand at the top level. Otherwise its type
// would have to pass on constraints that only the equalities around it can solve.
static void infer_group(Definitions group, bool is_top_level) {
    int wanted_before = checker.wanted.count, seen_before = checker.variables_seen, outer_oldest = checker.oldest_open;
    checker.oldest_open = INT_MAX;
    checker.level++;
    PartialContext partial = {0};
    bool is_partial = false;
    vec_each (definition, group) {
        vec_each (variable, (*definition)->defines) {
            if ((*variable)->signature) continue;
            TypeExpr *shape = (*variable)->partial_signature;
            checker_bind_variable(*variable, shape ? shape_of(shape, &partial) : checker_hole());
            (*variable)->is_being_inferred = true;
            is_partial |= shape != NULL;
        }
    }
    partial.is_written |= is_partial && match_arity(&group.items[0]->match);
    vec_each (definition, group) infer_definition(*definition);
    checker.level--;
    bool is_closed = checker.oldest_open > seen_before;
    if (outer_oldest < checker.oldest_open) checker.oldest_open = outer_oldest;
    if (!is_closed && !is_top_level && !is_partial && checker_has(EXTENSION_MONO_LOCAL_BINDS))
        return leave_monomorphic(group);

    generalise_group(group, solve_for_inference(checker_take_wanted(wanted_before), checker.level + 1), &partial);
    vec_each (definition, group) {
        vec_each (variable, (*definition)->defines)
            (*variable)->is_closed =
                is_closed && checker_has(EXTENSION_MONO_LOCAL_BINDS) && !type_variables((*variable)->type).count;
    }
}

static void check_group(Definitions group, bool is_top_level) {
    Definition *first = group.items[0];
    if (first->synonym)
        check_synonym_part(first);
    else if (first->name && first->defines.items[0]->signature)
        check_against(first, declared_type_of(first->defines.items[0]));
    else
        infer_group(group, is_top_level);
    if (!is_top_level)
        vec_each (parameter, first->parameters) vec_push(&checker.sharing.parameters, *parameter);
}

static void check_top_group(void *argument) { check_group(*(Definitions *)argument, true); }

// What uses a definition that has failed is passed over in silence, unless there is a signature to go by.
static void forget_types(Definitions group) {
    vec_each (definition, group) {
        (*definition)->has_failed = true;
        vec_each (variable, (*definition)->defines) {
            if (!(*variable)->signature) (*variable)->type = NULL;
        }
    }
}

// Tarjan's algorithm, which finds each group after those that it needs.
typedef struct {
    Definitions stack;
    Table positions; // On the stack, counting from 1.
    bool is_top_level;
} Search;

static intptr_t visit(Search *search, Definition *definition) {
    if (definition->is_checked) return INTPTR_MAX;
    intptr_t own = (intptr_t)table_get(&search->positions, definition);
    if (own) return own;
    vec_push(&search->stack, definition);
    intptr_t lowest = own = search->stack.count;
    table_put(&search->positions, definition, (void *)own);
    vec_each (needed, definition->needs) {
        intptr_t reached = visit(search, *needed);
        if (reached < lowest) lowest = reached;
    }
    if (lowest < own) return lowest;
    Definitions group = vec_from(search->stack, (int)own - 1);
    vec_each (member, group) (*member)->is_checked = true;
    if (!search->is_top_level)
        check_group(group, false);
    else if (!check_independently(check_top_group, &group))
        forget_types(group);
    search->stack.count = (int)own - 1;
    return INTPTR_MAX;
}

void check_definitions(Definitions definitions, bool is_top_level) {
    Search search = {.is_top_level = is_top_level};
    vec_each (definition, definitions) visit(&search, *definition);
}

// Each value is a variable, and the dictionary that holds it is given from here on.
static void check_implicit_block(const Block *block) {
    Evidences givens = {0};
    vec_each (definition, block->definitions) {
        Entity *variable = (*definition)->defines.items[0];
        checker_bind_variable(variable, checker_unknown());
        check_function(&(*definition)->match, (*definition)->span, variable->type, NULL);
        Type *predicate =
            type_apply_all(type_standard("IP"), TYPES(type_literal(TYPE_SYMBOL, variable->name + 1), variable->type));
        Evidence *given = evidence_parameter(predicate, checker.level);
        solver_make(given, made_variable(variable, (Evidences){0}));
        vec_push(&givens, given);
    }
    checker.scope = scope_new(checker.scope, checker.level, givens);
}

void check_block(Block *block) {
    if (block->is_implicit) return check_implicit_block(block);
    vec_each (definition, block->definitions) {
        vec_each (variable, (*definition)->defines) {
            if (!(*variable)->signature) continue;
            checker_bind_variable(*variable, elaborate_signature((*variable)->signature));
            (*variable)->is_closed = !type_variables((*variable)->type).count;
        }
    }
    check_definitions(block->definitions, false);
}
