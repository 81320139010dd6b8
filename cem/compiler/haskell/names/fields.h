// fields.h: which field a label means, where types have fields of one name.
#pragma once
#include "compiler/haskell/names/resolve.h"

// The owner of a field is its `parent`: a type, a data instance or a pattern synonym.
const Entity *fields_owner(const Entity *constructor);
Entities fields_constructors(const Entity *owner);

// Refuses a label in a pattern or a construction unless it means the constructor's field of that name.
void fields_check_label(const Module *module, const Entity *constructor, Identifier label);
// Whether `..` stands for the constructor's field of this name.
bool fields_wildcard_covers(const Module *module, const Entity *constructor, Name label);

// The owners that have all the fields of an update. There is one, unless only a type can tell.
Entities fields_updated_owners(const Module *module, const Term *update);

// Does the type of the constructor's field start with `forall` or a context?
bool fields_is_polymorphic(const Entity *constructor, Name label);

// If the term is `x (r :: T)` or `x :: T -> a`, lets T say which field `x` is. The term's own
// operators are resolved, and its parts are not.
void fields_use_annotation(const Resolver *resolver, Term *term);

// For types/, from record_update.c. An update that may be of several types becomes a `case` with the alternatives of
// them all. The checker must decide it first, by the type constructor that it expects there, or NULL if it knows none.
bool update_is_undecided(const Term *term);
void update_decide(Term *term, const Entity *type);
// The synonym through which a `case` updates a record, or NULL.
Entity *update_synonym(const Term *term);
bool update_replaces(const Term *term, int position); // Of a field of that synonym.
// Rewrites a TERM_RECORD that is an update.
void update_rewrite(const Resolver *resolver, Term *update);

// From records.c: a term for each field of the constructor, or NULL where the record gives none.
Terms record_place_fields(const Term *record, const Entity *constructor);

// Is the owner this type, or an instance of this family?
static inline bool fields_owner_is_of(const Entity *owner, const Entity *type) {
    return type && (owner == type || owner->parent == type);
}
