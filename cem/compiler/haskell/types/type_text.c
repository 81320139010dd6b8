// type_text.c: writes types as a user would.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/type.h"

enum { LONGEST_TEXT = 400 };

typedef enum { PLACE_ANYWHERE, PLACE_BEFORE_ARROW, PLACE_ARGUMENT } Place;

static Table names_taken;

void type_text_reset(void) { names_taken = (Table){0}; }

static Name candidate_name(const Type *variable, int attempt) {
    if (variable->kind == TYPE_RIGID && variable->origin)
        return attempt ? intern(arena_format("%s%d", variable->origin->name, attempt)) : variable->origin->name;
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
        if ((*variable)->kind == TYPE_RIGID && (*variable)->origin && (*variable)->level) variable_name(*variable);
    }
}

static void write_type(Buffer *text, Type *type, Place place);

static void write_separated(Buffer *text, Types types, const char *separator, Place place) {
    for (int i = 0; i < types.count; i++) {
        if (i) buffer_puts(text, separator);
        write_type(text, types.items[i], place);
    }
}

static void write_enclosed(Buffer *text, const char *open, Types types, const char *close) {
    buffer_puts(text, open);
    write_separated(text, types, ", ", PLACE_ANYWHERE);
    buffer_puts(text, close);
}

static void write_forall(Buffer *text, const Type *type, bool with_variables) {
    if (with_variables && type->forall.variables.count) {
        buffer_puts(text, "forall ");
        write_separated(text, type->forall.variables, " ", PLACE_ARGUMENT);
        buffer_puts(text, ". ");
    }
    Types context = type->forall.context;
    if (context.count)
        write_enclosed(text, context.count > 1 ? "(" : "", context, context.count > 1 ? ") => " : " => ");
    Type *body = type_solved(type->forall.body);
    if (body->kind == TYPE_FORALL)
        write_forall(text, body, with_variables);
    else
        write_type(text, body, PLACE_ANYWHERE);
}

// Like type_spine, but a synonym stays as it was written.
static Type *written_head(Type *type, Types *arguments) {
    type = type_solved(type);
    if (type->kind == TYPE_SYNONYM) return written_head(type->synonym.written, arguments);
    if (type->kind != TYPE_APPLY) return type;
    Type *head = written_head(type->function, arguments);
    vec_push(arguments, type->argument);
    return head;
}

static bool write_special_syntax(Buffer *text, Name name, Types arguments) {
    if (name[0] == '[' && arguments.count == 1) {
        const Type *element = type_solved(arguments.items[0]);
        if (element->kind == TYPE_CONSTRUCTOR && is_standard(element->entity, "Char"))
            buffer_puts(text, "String");
        else
            write_enclosed(text, "[", arguments, "]");
        return true;
    }
    if (!arguments.count || name_tuple_size(name) != arguments.count) return false;
    write_enclosed(text, "(", arguments, ")");
    return true;
}

static void write_type(Buffer *text, Type *type, Place place) {
    if (text->length > LONGEST_TEXT) return buffer_puts(text, "...");
    Types arguments = {0};
    Type *head = written_head(type, &arguments);
    const char *name = head->kind == TYPE_CONSTRUCTOR ? head->entity->name
                       : head->kind == TYPE_FORALL    ? ""
                                                      : variable_name(head);
    if (write_special_syntax(text, name, arguments)) return;

    bool is_function = name[0] == '-' && arguments.count == 2;
    bool needs_brackets =
        is_function || head->kind == TYPE_FORALL ? place != PLACE_ANYWHERE : arguments.count && place == PLACE_ARGUMENT;
    if (needs_brackets) buffer_put(text, '(');
    if (head->kind == TYPE_FORALL) {
        write_forall(text, head, true);
    } else if (is_function) {
        write_type(text, arguments.items[0], PLACE_BEFORE_ARROW);
        buffer_puts(text, " -> ");
        write_type(text, arguments.items[1], PLACE_ANYWHERE);
    } else {
        buffer_printf(text, "%s%s", name[0] == '-' ? "(->)" : name, arguments.count ? " " : "");
        write_separated(text, arguments, " ", PLACE_ARGUMENT);
    }
    if (needs_brackets) buffer_put(text, ')');
}

const char *type_text(Type *type) {
    Buffer text = {0};
    type_text_reserve(type);
    type = type_solved(type);
    if (type->kind == TYPE_FORALL)
        write_forall(&text, type, false);
    else
        write_type(&text, type, PLACE_ANYWHERE);
    return buffer_text(&text);
}
