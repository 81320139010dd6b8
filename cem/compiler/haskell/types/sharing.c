// sharing.c: undoes the cost of generalising a local function that is used at only one type.
//
//     let go n = ... n + 1 ... in go (length xs)
//
// The Report gives `go` a Num dictionary as a parameter. Every use passes that of Int, so the parameter is replaced by
// it, and then `+` and `1` are known. This happens after checking, so it accepts and refuses nothing.
#include "compiler/haskell/types/evidence.h"

static bool is_same(Evidence *left, Evidence *right) {
    left = evidence_settled(left);
    right = evidence_settled(right);
    if (left == right) return true;
    if (left->kind != right->kind) return false;
    if (left->kind == EVIDENCE_SUPERCLASS) return left->index == right->index && is_same(left->source, right->source);
    bool same = left->kind == EVIDENCE_INSTANCE && left->instance == right->instance;
    for (int i = 0; same && i < left->arguments.count; i++)
        same = is_same(left->arguments.items[i], right->arguments.items[i]);
    return same;
}

// Whether it mentions only dictionaries that are bound outside a function whose parameters have this level.
static bool is_available(Evidence *evidence, int level) {
    evidence = evidence_settled(evidence);
    if (evidence->kind == EVIDENCE_PARAMETER) return evidence->place.level < level;
    if (evidence->kind == EVIDENCE_SUPERCLASS) return is_available(evidence->source, level);
    if (evidence->kind != EVIDENCE_INSTANCE) return false;
    vec_each (argument, evidence->arguments) {
        if (!is_available(*argument, level)) return false;
    }
    return true;
}

static void drop_if_constant(Evidence *parameter) {
    Evidence *common = NULL;
    vec_each (use, parameter->uses) {
        if (evidence_settled(*use) == parameter) continue; // A recursive call.
        if (common && !is_same(common, *use)) return;
        common = evidence_settled(*use);
    }
    if (!common || !is_available(common, parameter->place.level)) return;
    parameter->source = common;
    parameter->kind = EVIDENCE_SAME;
    vec_each (use, parameter->uses) (*use)->is_omitted = true;
}

void sharing_drop_parameters(const Sharing *sharing) {
    vec_each (use, sharing->uses) {
        Evidences own = use->definition->parameters;
        for (int i = 0; i < own.count; i++) vec_push(&own.items[i]->uses, use->arguments.items[i]);
    }
    for (int i = sharing->parameters.count - 1; i >= 0; i--) drop_if_constant(sharing->parameters.items[i]);
}
