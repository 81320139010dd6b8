// check_block.c: checks definitions in the order of their dependencies, each recursive group together.
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"

void check_against(Definition *definition, Type *type) {
    Surroundings outer = checker_surroundings();
    const Entity *variable = definition->defines.items[0];
    type_place = definition->span;
    checker.level++;
    Type *body = checker_skolemise(type, &definition->parameters);
    check_function(&definition->match, definition->span, body, &(Reason){REASON_SIGNATURE, .variable = variable});
    checker_return_to(outer);
}

static void infer_definition(Definition *definition) {
    Type *type = definition->name ? definition->defines.items[0]->type : checker_hole();
    if (definition->pattern) check_lazy_pattern(definition->pattern, type);
    check_function(&definition->match, definition->span, type,
                   definition->pattern ? BECAUSE("the right side must have the type of the pattern") : NULL);
}

static void infer_group(Definitions group) {
    int wanted_before = checker.wanted.count;
    checker.level++;
    vec_each (definition, group) {
        vec_each (variable, (*definition)->defines) {
            if ((*variable)->signature) continue;
            (*variable)->type = checker_hole();
            (*variable)->is_being_inferred = true;
        }
    }
    vec_each (definition, group) infer_definition(*definition);
    checker.level--;
    generalise_group(group, checker_solve_wanted(wanted_before));
}

static void check_group(Definitions group, bool is_top_level) {
    Definition *first = group.items[0];
    int wanted_before = checker.wanted.count;
    vec_each (definition, group) (*definition)->is_checked = true;
    if (first->name && first->defines.items[0]->signature)
        check_against(first, declared_type_of(first->defines.items[0]));
    else
        infer_group(group);
    if (!is_top_level) return sharing_note_parameters(first->parameters);
    Evidences stuck = checker_solve_wanted(wanted_before); // So that mistakes are found in the order of the file.
    vec_each (wanted, stuck) vec_push(&checker.wanted, *wanted);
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
    check_group(vec_from(search->stack, (int)own - 1), search->is_top_level);
    search->stack.count = (int)own - 1;
    return INTPTR_MAX;
}

void check_definitions(Definitions definitions, bool is_top_level) {
    Search search = {.is_top_level = is_top_level};
    vec_each (definition, definitions) visit(&search, *definition);
}

void check_block(Block *block) {
    vec_each (definition, block->definitions) {
        vec_each (variable, (*definition)->defines) {
            if ((*variable)->signature) (*variable)->type = declared_signature((*variable)->signature, checker.module);
        }
    }
    check_definitions(block->definitions, false);
}
