// typeable.c: solves `Typeable t` with a term that builds the representation of t, in the form that Cem.Typeable
// declares.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/solver.h"

static Term *type_constructor_term(Entity *entity);

static Term *literal_term(const Type *literal) {
    return made_call(literal->form == TYPE_NUMBER ? "numberRep" : "symbolRep", TERMS(made_string(literal->text)));
}

// A kind with variables in it. NULL if it has a part that no representation can stand for.
static Term *template_of(Type *kind, Types variables) {
    kind = type_reduce(kind, NULL);
    if (kind_is_star(kind)) return made_call("starRep", (Terms){0});
    if (kind->form == TYPE_NUMBER || kind->form == TYPE_SYMBOL) return literal_term(kind);
    if (kind->form == TYPE_RIGID)
        return made_call("KindVariable",
                         TERMS(made_number("Int", arena_format("%d", types_position(variables, kind)))));
    if (kind->form != TYPE_APPLY && kind->form != TYPE_CONSTRUCTOR) return NULL;
    Types parts = kind->form == TYPE_APPLY ? TYPES(kind->function, kind->argument) : kind->arguments;
    Terms terms = {0};
    vec_each (part, parts) {
        Term *term = template_of(*part, variables);
        if (!term) return NULL;
        vec_push(&terms, term);
    }
    if (kind->form == TYPE_APPLY) return made_call("Applied", terms);
    Term *constructor = type_constructor_term(kind->entity);
    return constructor ? made_call("Constructed", TERMS(constructor, made_list(terms))) : NULL;
}

// Each type constructor is described once, by a constant that is made when it is first needed.
static Term *type_constructor_term(Entity *entity) {
    if (entity->description) return made_variable(entity->description, (Evidences){0});
    Name name = entity->kind == ENTITY_TYPE ? entity->name : intern(arena_format("'%s", entity->name));
    Definition *definition =
        NEW(Definition, intern(arena_format("type %s", name)), .span = type_place, .is_checked = true);
    entity->description = declare_method_body(definition, entity->module, (TypeVariables){0});
    entity->description->inlining = INLINE_NEVER;
    KindScheme scheme = declared_kind(entity);
    Term *kind = template_of(scheme.kind, scheme.variables);
    if (!kind) return entity->description = NULL, NULL;
    Terms fields = TERMS(made_string(module_package_name(entity->module)), made_string(entity->module->name),
                         made_string(name), kind);
    vec_push(&definition->match.clauses, clause_of((Terms){0}, made_call("TyCon", fields), type_place));
    return made_variable(entity->description, (Evidences){0});
}

static Term *representation_of(Solver *solver, Evidence *whole, Type *type) {
    Type *kind = type_kind(type),
         *class = type_constructor_at(type_head(whole->predicate), TYPES(kind ? kind : kind_star()));
    Evidence *part = solver_part(solver, whole, type_apply(class, type));
    return made_variable(standard_method("Typeable", "typeRepOf"), VEC_OF(Evidences, Evidence *, part));
}

// The kind of a type that is given to be Typeable is Typeable too.
static Attempt solve_as_kind(Evidence *wanted, Type *kind) {
    vec_each (given, scope_knowledge(wanted->place.scope)->givens) {
        if (type_head(given->predicate) != type_head(wanted->predicate) ||
            !type_equal(type_arguments(given->predicate).items[0], kind))
            continue;
        Term *rep =
            made_variable(standard_method("Typeable", "typeRepOf"), VEC_OF(Evidences, Evidence *, given->evidence));
        return solver_make(wanted, made_call("kindOfRep", TERMS(rep)));
    }
    wanted->is_hopeless = true;
    return ATTEMPT_STUCK;
}

static Attempt solve_as_literal(Solver *solver, Evidence *wanted, Type *type, bool is_number) {
    Type *class = type_constructor(library_entity("Cem.TypeLits", SPACE_TYPES, is_number ? "KnownNat" : "KnownSymbol"));
    Evidence *known = solver_part(solver, wanted, type_apply(class, type));
    Entity *function = library_entity("Cem.TypeLits", SPACE_VALUES, is_number ? "knownNatRep" : "knownSymbolRep");
    return solver_make(wanted, made_variable(function, VEC_OF(Evidences, Evidence *, known)));
}

Attempt solve_typeable(Solver *solver, Evidence *wanted) {
    Type *type = type_plain(type_plain(wanted->predicate)->argument);
    if (kind_is_star(type)) return solver_make(wanted, made_call("starRep", (Terms){0}));
    switch (type->form) {
    case TYPE_NUMBER:
    case TYPE_SYMBOL: return solver_make(wanted, literal_term(type));
    case TYPE_APPLY: {
        Term *function = representation_of(solver, wanted, type->function);
        return solver_make(wanted,
                           made_call("Applied", TERMS(function, representation_of(solver, wanted, type->argument))));
    }
    case TYPE_CONSTRUCTOR: {
        Term *constructor = type_constructor_term(type->entity);
        wanted->is_hopeless = !constructor;
        if (!constructor) return ATTEMPT_STUCK;
        Terms kinds = {0};
        vec_each (kind, type->arguments) vec_push(&kinds, representation_of(solver, wanted, *kind));
        return solver_make(wanted, made_call("Constructed", TERMS(constructor, made_list(kinds))));
    }
    case TYPE_RIGID:
        if (type_is_standard(type->kind, "Nat") || type_is_standard(type->kind, "Symbol"))
            return solve_as_literal(solver, wanted, type, type_is_standard(type->kind, "Nat"));
        return solve_as_kind(wanted, type);
    default: return ATTEMPT_STUCK;
    }
}
