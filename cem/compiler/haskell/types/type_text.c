// type_text.c: writes types as a user would.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/type.h"

enum { LONGEST_TEXT = 400 };

typedef enum { TIGHT_ANYWHERE, TIGHT_BEFORE_ARROW, TIGHT_OPERAND, TIGHT_ARGUMENT } Tightness;

static Table names_taken;
static bool shows_kinds;

void type_text_reset(void) { names_taken = (Table){0}; }

static Name candidate_name(const Type *variable, int attempt) {
    if (variable->form == TYPE_RIGID && variable->origin)
        return attempt ? intern(arena_format("%s%d", variable->origin->name, attempt)) : variable->origin->name;
    if (type_is_function(variable->kind, NULL, NULL)) return intern(attempt ? arena_format("m%d", attempt) : "m");
    return intern(attempt < 26 ? arena_format("%c", 'a' + attempt) : arena_format("t%d", attempt));
}

static const char *variable_name(Type *variable) {
    for (int attempt = 0; !variable->shown; attempt++) {
        Name name = candidate_name(variable, attempt);
        if (table_get(&names_taken, name)) continue;
        table_put(&names_taken, name, variable);
        variable->shown = name;
    }
    return variable->shown;
}

void type_text_reserve(Type *type) {
    Types variables = type_variables(type);
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_RIGID && (*variable)->origin && (*variable)->level) variable_name(*variable);
    }
}

static void write_type(Buffer *text, Type *type, Tightness place);

static void write_separated(Buffer *text, Types types, const char *separator, Tightness place) {
    for (int i = 0; i < types.count; i++) {
        if (i) buffer_puts(text, separator);
        write_type(text, types.items[i], place);
    }
}

static void write_enclosed(Buffer *text, const char *open, Types types, const char *close) {
    buffer_puts(text, open);
    write_separated(text, types, ", ", TIGHT_ANYWHERE);
    buffer_puts(text, close);
}

static void write_forall(Buffer *text, const Type *type, bool with_variables) {
    if ((with_variables || type->forall.is_visible) && type->forall.variables.count) {
        buffer_puts(text, "forall ");
        write_separated(text, type->forall.variables, " ", TIGHT_ARGUMENT);
        buffer_puts(text, type->forall.is_visible ? " -> " : ". ");
    }
    Types context = type->forall.context;
    if (context.count)
        write_enclosed(text, context.count > 1 ? "(" : "", context, context.count > 1 ? ") => " : " => ");
    Type *body = type_solved(type->forall.body);
    if (body->form == TYPE_FORALL)
        write_forall(text, body, with_variables);
    else
        write_type(text, body, TIGHT_ANYWHERE);
}

// Like type_spine, but a synonym stays as it was written.
static Type *written_head(Type *type, Types *arguments) {
    type = type_solved(type);
    if (type->form == TYPE_SYNONYM) return written_head(type->synonym.written, arguments);
    if (type->form == TYPE_FAMILY)
        *arguments = types_join(
            *arguments, vec_from(type->arguments, type->arguments.count - type->entity->declaration->parameters.count));
    if (type->form != TYPE_APPLY) return type;
    Type *head = written_head(type->function, arguments);
    vec_push(arguments, type->argument);
    return head;
}

// The elements of a promoted list that ends in `[]`.
static bool list_elements(Type *list, Types *elements) {
    Types parts = {0};
    const Type *head = written_head(list, &parts);
    if (head->form != TYPE_CONSTRUCTOR || head->entity->kind != ENTITY_CONSTRUCTOR) return false;
    if (head->entity == built_in_constructor("[]")) return true;
    if (head->entity != built_in_constructor(":") || parts.count != 2) return false;
    vec_push(elements, parts.items[0]);
    return list_elements(parts.items[1], elements);
}

static bool write_special_syntax(Buffer *text, Type *type, const Entity *entity, Types arguments) {
    Name name = entity->name;
    bool is_promoted = entity->kind == ENTITY_CONSTRUCTOR;
    Types elements = {0};
    if (kind_is_star(type)) return buffer_puts(text, "Type"), true;
    if (is_promoted && list_elements(type, &elements)) return write_enclosed(text, "'[", elements, "]"), true;
    if (name[0] == '[' && arguments.count == 1) {
        const Type *element = type_solved(arguments.items[0]);
        if (element->form == TYPE_CONSTRUCTOR && is_standard(element->entity, "Char"))
            buffer_puts(text, "String");
        else
            write_enclosed(text, "[", arguments, "]");
        return true;
    }
    if (is_standard(entity, "IP") && arguments.count == 2 && type_plain(arguments.items[0])->form == TYPE_SYMBOL) {
        buffer_printf(text, "?%s :: ", type_plain(arguments.items[0])->text);
        return write_type(text, arguments.items[1], TIGHT_ANYWHERE), true;
    }
    bool is_tuple = (arguments.count && name_tuple_size(name) == arguments.count) ||
                    name_constraint_tuple_size(name) == arguments.count;
    if (is_tuple) write_enclosed(text, is_promoted ? "'(" : "(", arguments, ")");
    return is_tuple;
}

static const char *head_name(Type *head) {
    switch (head->form) {
    case TYPE_CONSTRUCTOR:
        return head->entity->kind == ENTITY_CONSTRUCTOR ? arena_format("'%s", head->entity->name) : head->entity->name;
    case TYPE_FAMILY: return head->entity->name;
    case TYPE_NUMBER: return head->text;
    case TYPE_SYMBOL: return arena_format("\"%s\"", head->text);
    case TYPE_FORALL: return "";
    default: return variable_name(head);
    }
}

static void write_type(Buffer *text, Type *type, Tightness place) {
    if (text->length > LONGEST_TEXT) return buffer_puts(text, "...");
    Types arguments = {0};
    Type *head = written_head(type, &arguments);
    const Entity *entity = head->form == TYPE_CONSTRUCTOR || head->form == TYPE_FAMILY ? head->entity : NULL;
    if (entity && write_special_syntax(text, type, entity, arguments)) return;

    Types kinds = shows_kinds && head->form == TYPE_CONSTRUCTOR ? head->arguments : (Types){0};
    bool is_operator = entity && name_is_operator(entity->name), is_infix = is_operator && arguments.count == 2;
    bool is_function = is_infix && entity == built_in_type("->");
    const char *name = is_infix && entity->name == intern("~~") ? "~" : head_name(head);
    bool needs_brackets = is_function || head->form == TYPE_FORALL ? place != TIGHT_ANYWHERE
                          : is_infix                               ? place >= TIGHT_OPERAND
                                     : arguments.count + kinds.count && place == TIGHT_ARGUMENT;
    if (needs_brackets) buffer_put(text, '(');
    if (head->form == TYPE_FORALL) {
        write_forall(text, head, true);
    } else if (is_infix) {
        write_type(text, arguments.items[0], is_function ? TIGHT_BEFORE_ARROW : TIGHT_OPERAND);
        buffer_printf(text, " %s ", name);
        write_type(text, arguments.items[1], is_function ? TIGHT_ANYWHERE : TIGHT_OPERAND);
    } else {
        buffer_printf(text, is_operator ? "(%s)" : "%s", name);
        vec_each (kind, kinds) {
            buffer_puts(text, " @");
            write_type(text, *kind, TIGHT_ARGUMENT);
        }
        if (arguments.count) buffer_put(text, ' ');
        write_separated(text, arguments, " ", TIGHT_ARGUMENT);
    }
    if (needs_brackets) buffer_put(text, ')');
}

const char *type_text(Type *type) {
    Buffer text = {0};
    type_text_reserve(type);
    type = type_solved(type);
    if (type->form == TYPE_FORALL)
        write_forall(&text, type, false);
    else
        write_type(&text, type, TIGHT_ANYWHERE);
    return buffer_text(&text);
}

const char *type_text_with_kinds(Type *type) {
    shows_kinds = true;
    const char *text = type_text(type);
    shows_kinds = false;
    return text;
}
