// explain_mismatch.c: messages about types that do not fit.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/explain.h"

#include <ctype.h>
#include <string.h>

static const char *plural(int count) { return count == 1 ? "" : "s"; }

static const Entity *named_by(const Term *term) {
    return term->kind == TERM_VARIABLE || term->kind == TERM_CONSTRUCTOR ? term->entity : NULL;
}

static const char *function_text(const Term *function) {
    return named_by(function) ? arena_format("`%s`", identifier_text(term_identifier(function))) : "this expression";
}

// A declared type is shown in its own variables' names, whatever the rest of the message has used.
static const char *declared_text(Type *type) {
    if (type_plain(type)->form == TYPE_FORALL) type_text_reset();
    return type_text(type);
}

static const char *argument_text(const Reason *reason) {
    static const char *const ordinals[] = {"first", "second", "third", "fourth", "fifth", "sixth"};
    const Entity *function = named_by(reason->function);
    int index = reason->argument;
    const char *which = index < COUNT_OF(ordinals) ? ordinals[index] : arena_format("%dth", index + 1);
    if (!function || !function->type) return arena_format("it is in the %s argument of a function", which);
    if (name_tuple_size(function->name)) return arena_format("it is in the %s component of a tuple", which);
    const char *role = name_is_operator(function->name) && index < 2 ? (index ? "right operand" : "left operand")
                                                                     : arena_format("%s argument", which);
    return arena_format("it is in the %s of %s, whose type is %s", role, function_text(reason->function),
                        declared_text(function->type));
}

static const char *signature_text(const Entity *variable) {
    if (variable->signature && variable->type)
        return arena_format("line %d declares %s :: %s", span_position(variable->signature->span).line, variable->name,
                            declared_text(variable->type));
    if (!variable->type) return arena_format("the class declares the type of `%s`", variable->name);
    return arena_format("in this instance, `%s` has the type %s", variable->name, declared_text(variable->type));
}

// This comes last in a message, for it may rename variables.
static const char *reason_text(const Reason *reason) {
    if (!reason) return "";
    switch (reason->kind) {
    case REASON_ARGUMENT: return argument_text(reason);
    case REASON_SIGNATURE: return signature_text(reason->variable);
    case REASON_STATEMENT:
        return reason->argument
                   ? "`<-` runs an action of the `do` block's monad; to name a plain value, write `let x = ...`"
                   : "each statement of a `do` block must be an action of the block's monad";
    default: return reason->text;
    }
}

const char *explain_rigid(Type *variable) {
    variable = type_plain(variable);
    if (variable->form != TYPE_RIGID || !variable->origin) return "";
    if (variable->hidden_by)
        return arena_format("`%s` is a type that the constructor `%s` hides", type_text(variable),
                            variable->hidden_by->name);
    const char *capitalised =
        arena_format("%c%s", toupper((unsigned char)variable->origin->name[0]), variable->origin->name + 1);
    Span span = variable->origin->span;
    if (capitalised[1] && span.source &&
        scope_find(checker.module, SPACE_TYPES, (Identifier){NULL, intern(capitalised), span}))
        return arena_format("`%s` starts in lower case, so it is a type variable; did you mean `%s`?",
                            variable->origin->name, capitalised);
    if (!span.source || span.source != checker.module->syntax->name.span.source)
        return arena_format("`%s` stands for any type here", type_text(variable));
    return arena_format("`%s` is a type variable from line %d, so this has to work whatever type it is",
                        type_text(variable), span_position(span).line);
}

static bool is_number(const Entity *type) {
    return is_standard(type, "Int") || is_standard(type, "Integer") || is_standard(type, "Double") ||
           is_standard(type, "Float");
}

static bool is_string(Type *type) { return type_equal(type, type_list(type_standard("Char"))); }

static Type *last_argument(Type *type) {
    return type_plain(type)->form == TYPE_APPLY ? type_plain(type)->argument : type;
}

static const char *conversion_hint(Type *expected, Type *found) {
    const Entity *to = type_head(expected), *from = type_head(found);
    if (!to || !from) return "";
    if (to != from && to->name == from->name)
        return arena_format("one `%s` is from the module %s, and the other from %s", to->name, to->module->name,
                            from->module->name);
    if (is_number(to) && is_number(from))
        return from->name[0] == 'I' ? "convert it with `fromIntegral`"
               : to->name[0] == 'I' ? "convert it with `round`, `floor` or `truncate`"
                                    : "convert it with `realToFrac`";
    if (is_string(expected) && is_number(from)) return "`show` turns a number into a String";
    if (is_string(found) && is_number(to)) return "`read` turns a String into a number";
    if (is_string(expected) && is_standard(from, "Char")) return "'a' is a Char, and \"a\" is a String";
    if (is_standard(from, "Maybe") && type_equal(last_argument(found), expected))
        return "take the Maybe apart with `case`, `maybe` or `fromMaybe`";
    if (is_standard(to, "Maybe") && type_equal(last_argument(expected), found)) return "wrap it in `Just`";
    if (is_standard(from, "IO") && !is_standard(to, "IO") && type_equal(last_argument(found), expected))
        return "this is an action; to get its result, bind it with `<-` in a `do` block";
    if (is_standard(from, "IO") && to->name[strlen(to->name) - 1] == 'T' && module_is_built_in(to->module) &&
        !is_standard(to, "ST"))
        return "in a transformer over IO, `liftIO` runs an IO action";
    if (is_standard(to, "IO") && from->name[0] == '[' && type_head(last_argument(found)) == to)
        return "this is a list of actions; `mapM_` and `sequence_` run them";
    if (is_standard(to, "IO") && !is_standard(from, "IO") && type_equal(last_argument(expected), found))
        return "`return` makes an action of a plain value";
    return "";
}

// Mistakes that show in which function is being applied.
static const char *argument_hint(const Reason *reason, Type *found) {
    const Entity *function = reason && reason->kind == REASON_ARGUMENT ? named_by(reason->function) : NULL;
    const Entity *type = type_head(found);
    if (!function || !type) return "";
    bool is_first = reason->argument == 0;
    if (is_standard(function, ".") && type->kind == ENTITY_TYPE && is_first && !module_is_built_in(type->module))
        return "`.` composes functions; to get a field, apply it to the record, as in `name person`";
    if (is_first && name_is_operator(function->name) && is_standard(type, "IO"))
        return arena_format("a function takes its argument before `%s` applies; put the whole argument in brackets",
                            function->name);
    if (is_first && name_tuple_size(type->name)) return "arguments are separated by spaces, as in `f x y`";
    if (function->kind == ENTITY_CONSTRUCTOR && is_first && function->name == intern(":") && type->name[0] == '[')
        return "`:` puts one element before a list; two lists are joined with `++`";
    const Definition *definition =
        function->kind == ENTITY_VARIABLE && !function->signature ? function->definition : NULL;
    if (definition && definition->name && !match_arity(&definition->match) && function->type &&
        type_plain(function->type)->form != TYPE_FORALL)
        return arena_format("`%s` has neither arguments nor a signature, so it cannot be overloaded", function->name);
    return "";
}

static const char *rigid_hint(Type *left, Type *right) {
    left = type_plain(left);
    right = type_plain(right);
    if (left->form == TYPE_FAMILY || right->form == TYPE_FAMILY) return "";
    bool both = left->form == TYPE_RIGID && right->form == TYPE_RIGID && left->origin && right->origin;
    if (both && left->origin != right->origin && left->origin->name == right->origin->name && !left->hidden_by &&
        !right->hidden_by)
        return "each signature has variables of its own; to share them, use ScopedTypeVariables and write `forall`";
    return explain_rigid(left->form == TYPE_RIGID ? left : right);
}

static const char *clash_text(Clash clash, Type *expected) {
    const char *left = type_text(clash.left), *right = type_text(clash.right);
    switch (clash.kind) {
    case CLASH_INFINITE: return arena_format("that needs an infinite type, for `%s` would have to be %s", left, right);
    case CLASH_KIND: {
        Type *ours = type_kind(clash.left), *theirs = type_kind(clash.right);
        if (!ours || !theirs) return arena_format("%s and %s have different kinds", left, right);
        return arena_format("%s has the kind %s, and %s has the kind %s", left, type_text(ours), right,
                            type_text(theirs));
    }
    case CLASH_FORALL:
        return "a type variable cannot stand for a polymorphic type; apply the function directly, or use a newtype";
    default: {
        bool is_part = type_plain(clash.left) != type_plain(expected) && type_plain(clash.left)->form != TYPE_FORALL;
        return arena_format("%s\n%s", is_part ? arena_format("%s is not %s", right, left) : "",
                            rigid_hint(clash.left, clash.right));
    }
    }
}

const char *explain_reduction(Type *type, Scope *scope) {
    Type *normal = type_normalise(type, &scope_knowledge(scope)->rewrites);
    return type_equal(normal, type) ? "" : arena_format("here %s is %s", type_text(type), type_text(normal));
}

void explain_mismatch(Span span, Type *expected, Type *found, Clash clash, const Reason *reason, const char *hint) {
    type_text_reserve(expected);
    type_text_reserve(found);
    const char *expected_text = type_text(expected), *found_text = type_text(found);
    if (strcmp(expected_text, found_text) == 0) {
        expected_text = type_text_with_kinds(expected);
        found_text = type_text_with_kinds(found);
    }
    if (!*hint)
        hint =
            arena_format("%s\n%s", explain_reduction(expected, checker.scope), explain_reduction(found, checker.scope));
    const char *detail = clash_text(clash, expected), *conversion = conversion_hint(expected, found);
    if (!*conversion && clash.kind == CLASH_DIFFERENT) conversion = conversion_hint(clash.left, clash.right);
    if (!*conversion) conversion = argument_hint(reason, found);
    if (checker.unnamed_arguments && type_plain(checker.unnamed_arguments) == type_plain(expected) &&
        !type_is_function(found, NULL, NULL))
        conversion =
            "the definition names fewer arguments than its signature has, so its right side must be a function";
    if (clash.kind == CLASH_ESCAPE)
        error_at(span, "expected %s, found %s: the type `%s` would escape from where it is known\n%s", expected_text,
                 found_text, type_text(clash.right), explain_rigid(clash.right));
    error_at(span, "expected %s, found %s\n%s\n%s\n%s\n%s", expected_text, found_text, detail, reason_text(reason),
             hint, conversion);
}

const char *explain_result(const Term *function, int arguments, Type *expected, Type *found) {
    int missing = type_arity(found) - type_arity(expected);
    if (missing > 0 && named_by(function))
        return arena_format("perhaps %s needs %d %sargument%s", function_text(function), missing,
                            arguments ? "more " : "", plural(missing));
    if (missing < 0 && arguments && named_by(function))
        return arena_format("perhaps %s has too many arguments here, or `.` stands where `$` is meant",
                            function_text(function));
    return "";
}

void explain_too_many_arguments(const Term *function, Type *type, Terms arguments, int accepted) {
    Span span = span_join(function->span, arguments.items[arguments.count - 1]->span);
    int next_line = span_position(arguments.items[accepted]->span).line;
    const char *hint =
        next_line != span_position(function->span).line
            ? arena_format("line %d continues this one; if it should not, check its indentation, or add `do`",
                           next_line)
        : accepted ? "an argument of several words needs brackets, as in `f (g x)`"
                   : "perhaps an operator or a comma is missing";
    const Term *extra = arguments.items[accepted];
    if (extra->kind == TERM_LIST && extra->items.count == 1 &&
        extra->span.start == (accepted ? arguments.items[accepted - 1] : function)->span.end)
        hint = "an element of a list is `xs !! 0`";
    if (!accepted)
        error_at(span, "%s is applied to an argument, but it is no function: its type is %s\n%s",
                 function_text(function), type_text(type), hint);
    error_at(span, "%s is given %d arguments, but takes only %d: its type is %s\n%s", function_text(function),
             arguments.count, accepted, type_text(type), hint);
}

void explain_too_many_patterns(const Match *match, Span span, Type *expected, int accepted, const Reason *reason) {
    int arity = match_arity(match);
    const char *expected_text = type_text(expected);
    error_at(span, "expected %s, which takes %d argument%s, found %s with %d\n%s", expected_text, accepted,
             plural(accepted), match->what, arity, reason_text(reason));
}

void explain_no_action(Span span, Type *expected, const Reason *reason) {
    const char *expected_text = type_text(expected);
    error_at(span,
             "expected %s, found a `do` block, which is an action\n%s\n"
             "a function that does input or output has a result of the form IO t",
             expected_text, reason_text(reason));
}
