// givens.c: what follows from the constraints that are given in a scope.
//
// Equalities become rewrites, each from a variable or a stuck family to a type that does not lead back to it. Other
// givens are kept in normal form under those, with their superclasses. A given may mention an unknown, and mean more
// once that is solved, so the knowledge of a scope is worked out again whenever one of its unknowns has been.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/evidence.h"

enum {
    MAX_SUPERCLASSES = 1000,
    MAX_RECURRENCES = 3, // How often a class is followed among its own superclasses, and a cycle is unrolled.
};

Evidence *evidence_wanted(Type *predicate, Cause cause, Place place) {
    return NEW(Evidence, EVIDENCE_WANTED, predicate, cause, place, .depth = 0);
}

Evidence *evidence_parameter(Type *predicate, int level) {
    return NEW(Evidence, EVIDENCE_PARAMETER, predicate, .place.level = level);
}

Evidence *evidence_settled(Evidence *evidence) {
    while (evidence->kind == EVIDENCE_SAME) evidence = evidence->source;
    return evidence;
}

Scope *scope_new(Scope *outer, int level, Evidences givens) {
    return givens.count ? NEW(Scope, outer, level, givens, NULL) : outer;
}

typedef struct {
    Knowledge *known;
    int level;
    int rewrites_made, cycles_broken;
} Learner;

// Equalities

static void assume_equal(Learner *learner, Type *left, Type *right);

static bool contains(Type *whole, Type *part) {
    whole = type_plain(whole);
    if (whole->is_ground) return false;
    if (type_equal(whole, part)) return true;
    if (whole->form == TYPE_APPLY) return contains(whole->function, part) || contains(whole->argument, part);
    for (int i = 0; (whole->form == TYPE_FAMILY || whole->form == TYPE_CONSTRUCTOR) && i < whole->arguments.count; i++)
        if (contains(whole->arguments.items[i], part)) return true;
    return false;
}

// A family among the rewrites may reduce now, or turn out to be the same as another. Those are assumed anew.
static void add_rewrite(Learner *learner, Type *from, Type *to) {
    Rewrites kept = {0}, moved = {0};
    vec_each (rewrite, learner->known->rewrites)
        vec_push(rewrite->from->form == TYPE_FAMILY && contains(rewrite->from, from) ? &moved : &kept, *rewrite);
    vec_push(&kept, (Rewrite){from, to});
    learner->known->rewrites = kept;
    learner->rewrites_made++;
    vec_each (rewrite, moved) assume_equal(learner, rewrite->from, rewrite->to);
    Type *from_kind = type_kind(from), *to_kind = type_kind(to);
    if (from_kind && to_kind) assume_equal(learner, from_kind, to_kind);
}

// Replaces each family that mentions `from` by a new variable, and lists those.
static Type *without_cycles(Type *type, Type *from, Rewrites *families) {
    type = type_plain(type);
    if (type->form == TYPE_APPLY)
        return type_apply(without_cycles(type->function, from, families),
                          without_cycles(type->argument, from, families));
    if (type->form != TYPE_FAMILY || type_equal(type, from) || !contains(type, from)) return type;
    Type *kind = type_kind(type), *name = type_rigid(NULL, kind ? kind : kind_star(), 0);
    vec_push(families, (Rewrite){type, name});
    return name;
}

static void contradict(Learner *learner) {
    learner->known->is_contradictory = true;
    learner->known->sealed_level = learner->level;
}

// `a ~ [F a]` is taken as `a ~ [b]` and `F [b] ~ b`. An equality about a variable that this very scope brings in is
// only a definition of that, and tells nothing of the world outside.
static void assume_rewrite(Learner *learner, Type *from, Type *to) {
    Rewrites families = {0};
    if (contains(to, from)) {
        to = without_cycles(to, from, &families);
        if (contains(to, from) && from->form != TYPE_FAMILY) return contradict(learner);
        if (contains(to, from) || learner->cycles_broken++ > MAX_RECURRENCES) return;
    }
    if (from->form == TYPE_UNKNOWN || (from->form == TYPE_RIGID && from->level < learner->level))
        learner->known->sealed_level = learner->level;
    add_rewrite(learner, from, to);
    vec_each (family, families) {
        Type *normal = type_plain(type_normalise(family->from, &learner->known->rewrites));
        (normal->form == TYPE_FAMILY ? add_rewrite : assume_equal)(learner, normal, family->to);
    }
}

static int deepest_level(Type *type) {
    int level = -1;
    Types variables = type_variables(type);
    vec_each (variable, variables) level = (*variable)->level > level ? (*variable)->level : level;
    return level;
}

// What is known only further in is rewritten to what is known further out, so that it does not seem to escape.
static bool is_better_rewritten(Type *first, Type *second) {
    if (type_is_variable(first) && second->form == TYPE_FAMILY) return first->level > deepest_level(second);
    if (first->form == TYPE_FAMILY && type_is_variable(second)) return !is_better_rewritten(second, first);
    if (first->form == TYPE_FAMILY) return second->form != TYPE_FAMILY || !contains(second, first);
    return type_is_variable(first) && (!type_is_variable(second) || first->level >= second->level);
}

static void assume_equal(Learner *learner, Type *left, Type *right) {
    left = type_plain(type_normalise(left, &learner->known->rewrites));
    right = type_plain(type_normalise(right, &learner->known->rewrites));
    if (type_equal(left, right)) return;
    if (is_better_rewritten(left, right)) return assume_rewrite(learner, left, right);
    if (type_is_variable(right) || right->form == TYPE_FAMILY) return assume_rewrite(learner, right, left);
    if (left->form == TYPE_APPLY && right->form == TYPE_APPLY) {
        assume_equal(learner, left->function, right->function);
        assume_equal(learner, left->argument, right->argument);
    } else if (left->form == TYPE_CONSTRUCTOR && right->form == TYPE_CONSTRUCTOR && left->entity == right->entity) {
        for (int i = 0; i < left->arguments.count; i++)
            assume_equal(learner, left->arguments.items[i], right->arguments.items[i]);
    } else {
        contradict(learner);
    }
}

// Dictionaries

static Evidence *find_given(const Knowledge *known, Type *predicate) {
    for (int i = known->givens.count - 1; i >= 0; i--)
        if (type_equal(known->givens.items[i].predicate, predicate)) return known->givens.items[i].evidence;
    return NULL;
}

Evidence *scope_find_given(Scope *scope, Type *predicate) { return find_given(scope_knowledge(scope), predicate); }

// A constraint that is smaller than the one that it came from is on its way to an end, and does not count.
static int recurrences(const Evidence *evidence, Type *predicate) {
    int count = 0;
    for (; evidence; evidence = evidence->source)
        count += evidence->kind == EVIDENCE_SUPERCLASS && evidence->class == type_head(predicate) &&
                 type_size(evidence->source->predicate) <= type_size(predicate);
    return count;
}

// Those of `forall a. C a => D (f a)` are quantified in the same way.
static void add_superclasses(Given given, Evidences *queue) {
    Type *predicate = type_plain(given.predicate);
    if (predicate->form == TYPE_FORALL) {
        Evidences parameters = {0}, inner = {0};
        vec_each (premise, predicate->forall.context) vec_push(&parameters, evidence_parameter(*premise, 0));
        Evidence *applied =
            NEW(Evidence, EVIDENCE_APPLY, predicate->forall.body, .source = given.evidence, .arguments = parameters);
        add_superclasses((Given){applied, predicate->forall.body}, &inner);
        vec_each (superclass, inner)
            vec_push(queue,
                     NEW(Evidence, EVIDENCE_ABSTRACT,
                         type_forall(predicate->forall.variables, predicate->forall.context, (*superclass)->predicate),
                         .place = given.evidence->place, .source = *superclass, .arguments = parameters));
        return;
    }
    Entity *class = type_head(predicate);
    if (!entity_is_class(class) || (class->name[0] != '(' && recurrences(given.evidence, predicate) >= MAX_RECURRENCES))
        return;
    Types superclasses = declared_superclasses(class);
    for (int i = 0; i < superclasses.count; i++)
        vec_push(queue,
                 NEW(Evidence, EVIDENCE_SUPERCLASS,
                     type_substitute(superclasses.items[i], declared_variables(class), type_arguments(predicate)),
                     .place = given.evidence->place, .source = given.evidence, .index = i, .class = class));
}

// Breadth first, so that a dictionary that is given outright is preferred to one that must be taken out of another.
// An implicit parameter hides one further out, and is no copy of it.
static void assume_all(Learner *learner, Evidences queue) {
    Knowledge *known = learner->known;
    int own = queue.count;
    queue.capacity = 0;
    for (int i = 0, added = 0; i < queue.count; i++) {
        Evidence *evidence = queue.items[i];
        Type *predicate = type_normalise(evidence->predicate, &known->rewrites), *left, *right;
        if (type_is_equality(predicate, &left, &right)) {
            assume_equal(learner, left, right);
            known->may_learn |= type_has_unknown(predicate);
            continue;
        }
        if (!type_is_standard(predicate, "IP") && find_given(known, predicate)) continue;
        if (i >= own && ++added > MAX_SUPERCLASSES * own) {
            const Entity *first = type_head(queue.items[0]->predicate);
            error_at(first ? first->span : type_place,
                     "`%s` has more than the limit of %d superclasses, with theirs counted too",
                     first ? first->name : "this constraint", MAX_SUPERCLASSES);
        }
        known->may_learn |= !type_head(predicate) && type_has_unknown(predicate);
        vec_push(&known->givens, (Given){evidence, predicate});
        add_superclasses((Given){evidence, predicate}, &queue);
    }
}

static Knowledge *learn(const Scope *scope, const Knowledge *outer) {
    Knowledge *known = arena_copy(outer, sizeof *outer);
    known->outer = outer;
    known->givens.capacity = 0;
    Learner learner = {known, scope->level, 0, 0};
    assume_all(&learner, scope->givens);
    // New rewrites change the normal forms of what was given before, and may turn some of that into equalities.
    for (int seen = 0, round = 0; seen != learner.rewrites_made && round < MAX_SUPERCLASSES; round++) {
        seen = learner.rewrites_made;
        Evidences all = {0};
        vec_each (given, known->givens) vec_push(&all, given->evidence);
        vec_forget(&known->givens);
        assume_all(&learner, all);
    }
    Types predicates = {0};
    vec_each (given, scope->givens) vec_push(&predicates, (*given)->predicate);
    Types variables = types_variables(predicates);
    vec_forget(&known->unknowns);
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_UNKNOWN) vec_push(&known->unknowns, *variable);
    }
    known->is_final = outer->is_final && !known->unknowns.count;
    return known;
}

const Knowledge *scope_knowledge(Scope *scope) {
    static const Knowledge nothing = {.is_final = true};
    if (!scope) return &nothing;
    const Knowledge *known = scope->knowledge;
    if (known && known->is_final) return known;
    const Knowledge *outer = scope_knowledge(scope->outer);
    bool is_current = known && known->outer == outer;
    for (int i = 0; is_current && i < known->unknowns.count; i++) is_current = !known->unknowns.items[i]->solution;
    return is_current ? known : (scope->knowledge = learn(scope, outer));
}
