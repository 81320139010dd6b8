// translate.h: what the parts of the desugarer share.
#pragma once
#include "compiler/core/inspect.h"
#include "compiler/haskell/types/instances.h"

// globals.c: each makes its global when first asked, and queues the work of defining it.

Var *global_of(Entity *value);
Var *global_of_instance(Instance *instance);
Var *global_of_method(Instance *instance, int index);
Expr *call_standard(const char *function, Exprs arguments);
// A call of a library function that raises an error: `function "File.hs:3:1: what"`.
Expr *call_failure(const char *function, Span span, const char *what);
bool translating_user_code(void);

// constructors.c

Vars fresh_variables(const char *name, int count);
Expr *select_field(Expr *subject, const Constructor *constructor, int index);

const Constructor *constructor_of(Entity *constructor);
// A constructor that only carries values, such as the variables of a lazy pattern.
const Constructor *holder_of_size(int size);
// The dictionaries of an existential constructor come first among the arguments. There may be too few or too many.
Expr *construct(Entity *constructor, Exprs arguments);
Expr *construct_list(Exprs elements);
Expr *construct_pair(Expr *first, Expr *second);
// Binds the fields of a constructor, which may be a newtype's, if it is its type's only one.
Expr *unpack_only(Expr *subject, Entity *constructor, Vars fields, Expr *body);
Expr *translate_selector(Entity *field);
Expr *selector_failure(const Entity *field);

// dictionaries.c

// Those that sharing.c has not dropped.
Exprs translate_dictionaries(Evidences arguments);
Vars dictionary_parameters(Evidences parameters);
Var *dictionary_variable(void);
// The type constructor of the instance that the evidence is known to be, or NULL.
Entity *evidence_type(Evidence *evidence);
Expr *method_of(Entity *method, Evidence *evidence);
Expr *call_method(const char *class, const char *method, Evidence *evidence, Exprs arguments);
Expr *translate_method_selector(Entity *method);
Expr *translate_instance(Instance *instance);
Expr *translate_instance_method(Instance *instance, int index);

// literals.c

Expr *translate_literal(const Term *literal);
Expr *translate_string(const char *text);
// Whether a literal pattern can be a `case` alternative, and if so for which scalar.
bool literal_is_scalar(const Term *pattern, int64_t *value);
Expr *literal_test(const Term *pattern, Expr *subject);

// terms.c

Expr *translate_term(Term *term);

// patterns.c

// Where to go when a match fails.
typedef struct {
    Var *var;
    Exprs uses;
} Fallback;

Expr *fallback_use(Fallback *fallback);
// Gives `body`, in which each use of the fallback means `otherwise`.
Expr *fallback_close(const Fallback *fallback, Expr *body, Expr *otherwise);
// The same, where it means the error of a failed match in `what`.
Expr *fallback_or_fail(const Fallback *fallback, Expr *body, Span span, const char *what);
Expr *match_clauses(const Match *match, Vars subjects, Fallback *fallback);
// The pattern's variables exist only afterwards, so `success` is a blank node that the caller then overwrites.
Expr *match_pattern(Term *pattern, Var *subject, Expr *success, Fallback *fallback);
// let subject = value in body, with no thunk if the body starts by examining it.
Expr *bind_subject(Var *subject, Expr *value, Expr *body);

// bindings.c

Expr *translate_function(const Match *match, Vars dictionaries);
Expr *translate_case(const Match *match, Vars subjects);
Expr *translate_clause_body(const Clause *clause, Fallback *fallback);
// Tells the variables of these dictionaries whether they may prove an equality, and says whether any may.
bool note_equalities(Evidences parameters);
Expr *translate_definition(Definition *definition);
// As with patterns, the scope comes first and its body later.
Expr *translate_block(const Block *block, Expr *body);
Expr *blank_expr(void);

// lazy_patterns.c

void declare_variables(Entities variables);
// Binds the pattern's variables, which have been declared. Gives what to evaluate to make the match happen.
Var *bind_pattern(Term *pattern, Expr *value, bool is_strict, Bindings *bindings);
// Declares and binds the variables of `~pattern`.
void bind_lazily(Term *pattern, Var *subject, Bindings *bindings);
// At the top level or with dictionaries, the first gives a definition's `matched`, and the second takes a variable from
// that.
Expr *match_top_pattern(Term *pattern, Expr *value);
Expr *select_from_pattern(const Definition *definition, const Entity *variable);

// synonyms.c

// The constructor that the matcher gives if it succeeds.
const Constructor *synonym_answer(Entity *synonym);
Expr *synonym_build(const Entity *synonym, Exprs arguments);
// The call of the matcher for a TERM_UNPACK.
Expr *synonym_match(const Term *pattern, Var *subject);
// Would two such calls on one subject give the same?
bool synonym_matches_alike(const Term *first, const Term *second);
Expr *translate_synonym_part(Definition *part); // Its matcher or its builder.
Expr *translate_synonym_selector(Entity *field);

// foreign.c
Expr *translate_foreign(Entity *import);

// derive.c: a method of a derived instance, or NULL to use the class's default.
Expr *derive_method(Instance *instance, Entity *method);
