// resolve.h: ties each name in a declaration to its entity, in place, when that declaration is first needed.
// Leaves: operators as applications; patterns checked, with constructors as TERM_UNPACK; records as plain
//         constructors and `case`; each signature as a WRITTEN_FORALL; and what each definition needs.
#pragma once
#include "compiler/haskell/names/entity.h"

// Each of these does nothing the second time.
void resolve_type_declaration(Entity *type);
void resolve_signature_of(Entity *value); // At the top level, or in a class or instance.
void resolve_top_definition(Definition *definition, Module *module);
void resolve_instance_head(Instance *instance);
void resolve_instance_methods(Instance *instance);

void resolve_equation(Equation *equation);

void resolve_closed_type(Module *module, TypeExpr *type);
// Resolves just what is applied in a type, and gives it. If there is a `class`, its own types are looked at first.
TypeExpr *resolve_head(Module *module, TypeExpr *type, const Entity *class);
// The class at the head of an instance.
Entity *resolve_class_name(Module *module, TypeExpr *type);

// The rest is shared by the files of this pass.

typedef struct {
    Module *module;
    Table locals;      // By name.
    Entities bound;    // The locals in scope, outermost first,
    Entities shadowed; // and what each of them hides.
    TypeVariables type_variables;
    const Clause *where_of; // The clause whose `where` is being resolved.
    bool in_kind, allows_wildcards;
    bool in_pattern_binding; // On its left side, which is resolved before the names of its block are known.
} Resolver;

// What to go back to at the end of a scope.
typedef struct {
    int values, types;
} ScopeMark;

ScopeMark resolver_mark(const Resolver *resolver);
void resolver_restore(Resolver *resolver, ScopeMark mark);
// Two variables of one name since the mark are an error.
void resolver_bind(Resolver *resolver, Entities variables, ScopeMark mark);
void resolver_require(const Resolver *resolver, Extension needed, Span span, const char *what);

// resolve_type.c
TypeVariable *resolver_find_variable(TypeVariables variables, Name name);
void resolver_bind_variables(Resolver *resolver, TypeVariables variables);
// The same, and resolves the kind of each, which sees those before it.
void resolve_binders(Resolver *resolver, TypeVariables variables);
// Adds a variable to `found` for each name that is not in scope.
void resolver_find_free(Resolver *resolver, const TypeExpr *type, TypeVariables *found);
void resolve_type(Resolver *resolver, TypeExpr *type);
void resolve_kind(Resolver *resolver, TypeExpr *kind);
// Makes the type a `forall` of its free variables. False if that was done before.
bool resolver_quantify(Resolver *resolver, TypeExpr *type);
// One for a definition or an expression, which may have wildcards.
void resolve_signature(Resolver *resolver, TypeExpr *type);
void resolve_type_argument(Resolver *resolver, TypeExpr *type);
void resolve_pattern_signature(Resolver *resolver, TypeExpr *type);
// Brings the variables of an explicit `forall` into scope, if ScopedTypeVariables is on.
void resolve_scope_over(Resolver *resolver, const TypeExpr *signature);

// resolve_term.c
Entities resolver_visible_locals(const Resolver *resolver); // Outermost first.
void resolve_name(Resolver *resolver, Term *term);
void resolve_expression(Resolver *resolver, Term *term);
void resolve_match(Resolver *resolver, Match *match);

// resolve_pattern.c: adds the pattern's variables to `variables`, but not to the scope.
void resolve_pattern(Resolver *resolver, Term *pattern, Entities *variables);

// resolve_block.c
void resolve_defined_variables(Resolver *resolver, Definition *definition);
void resolve_check_signature_subject(const Remark *signature, const Entity *subject, Entities defined);
void resolve_block(Resolver *resolver, Block *block); // Leaves its variables in scope.

// operators.c: one level of TERM_OPERATORS becomes applications and TERM_MINUS nodes with an operand as `head`.
void resolve_operators(Resolver *resolver, Term *term);

// records.c: each rewrites one TERM_RECORD, and leaves its parts unresolved.
void resolve_record_expression(Resolver *resolver, Term *term);
void resolve_record_pattern(Resolver *resolver, Term *pattern);
