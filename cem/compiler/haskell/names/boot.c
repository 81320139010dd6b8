#include "compiler/haskell/names/boot.h"

#include "compiler/haskell/names/scope.h"

static _Noreturn void refuse_missing(const Module *real, Identifier name, const char *verb) {
    error_at(name.span, "`%s` is declared in this boot file, but the module %s does not %s it", name.name, real->name,
             verb);
}

static Entity *real_type(Module *real, Identifier name) {
    Entity *type = table_get(&real->own[SPACE_TYPES].by_name, name.name);
    if (type) return type;
    vec_each (declaration, real->syntax->top.types) {
        if ((*declaration)->name.name == name.name) return declare_type(real, *declaration);
    }
    refuse_missing(real, name, "define");
}

static bool have_same_shape(const Variant *one, const Variant *other) {
    if (one->name.name != other->name.name || one->fields.count != other->fields.count) return false;
    for (int i = 0; i < one->fields.count; i++)
        if (one->fields.items[i].label.name != other->fields.items[i].label.name) return false;
    return true;
}

static bool is_abstract(const TypeDeclaration *declaration) {
    return !declaration->variants.count && !(declaration->body && declaration->body->remarks.count);
}

static bool agrees(const TypeDeclaration *promised, const Entity *type) {
    const TypeDeclaration *real = type->declaration;
    if (promised->kind == DECLARES_DATA && is_abstract(promised) && entity_is_newtype(type)) return true;
    if (promised->kind != real->kind || promised->parameters.count > real->parameters.count) return false;
    if (is_abstract(promised)) return true;
    if (promised->variants.count != real->variants.count) return false;
    for (int i = 0; i < real->variants.count; i++)
        if (!have_same_shape(promised->variants.items[i], real->variants.items[i])) return false;
    for (int i = 0; promised->body && i < promised->body->remarks.count; i++) {
        const Remark *remark = &promised->body->remarks.items[i];
        if (remark->kind == REMARK_SIGNATURE && !entity_child(type, remark->about.name)) return false;
    }
    return true;
}

// The boot module gets its types by importing this one, which also leads to the instances of the real module.
static Module *module_of_types(const Module *boot) {
    Module *real = boot->implementation, *types = NEW(Module, real->name, real->syntax, .package = real->package);
    vec_push(&types->imports, (Import){.module = real});
    vec_each (promised, boot->syntax->top.types) {
        Identifier name = (*promised)->name;
        Entity *type = real_type(real, name);
        if (module_exports(types, type)) error_at(name.span, "`%s` is declared twice", name.name);
        if (!agrees(*promised, type))
            error_at(name.span, "this declaration of `%s` differs from the one in %s, on line %d", name.name,
                     type->span.source->path, span_position(type->span).line);
        namespace_add(&types->exported[SPACE_TYPES], type);
        Entities children = is_abstract(*promised) ? (Entities){0} : entity_children(type);
        vec_each (child, children) namespace_add(&types->exported[entity_space(*child)], *child);
    }
    return types;
}

static Block *forwarding_definitions(const Block *written) {
    if (written->definitions.count)
        error_at(written->definitions.items[0]->span, "a boot file has only signatures, and no definitions");
    Block *block = NEW(Block, .current = NULL);
    vec_each (remark, written->remarks) {
        if (remark->kind != REMARK_SIGNATURE) continue;
        Identifier name = remark->about;
        Definition *definition = NEW(Definition, .name = name.name, .span = name.span, .block = block);
        definition->match.what = "a boot file";
        vec_push(&definition->match.clauses, clause_of((Terms){0}, term_named(name), name.span));
        vec_push(&block->definitions, definition);
        vec_push(&block->remarks, *remark);
    }
    vec_each (remark, written->remarks) {
        vec_each (definition, block->definitions) {
            if (remark->kind == REMARK_FIXITY && remark->about.name == (*definition)->name)
                vec_push(&block->remarks, *remark);
        }
    }
    return block;
}

void boot_prepare(Module *boot) {
    ModuleSyntax *syntax = boot->syntax;
    scope_add_import(boot, NEW(ImportDeclaration, syntax->name, .alias = boot->name), module_of_types(boot));
    syntax->top = (TopLevel){.values = forwarding_definitions(syntax->top.values)};
    if (!syntax->has_exports) vec_push(&syntax->exports, (Item){ITEM_MODULE, .name = syntax->name});
    syntax->has_exports = true;
}

void boot_connect(Module *boot) {
    const Module *real = boot->implementation;
    vec_each (definition, boot->syntax->top.values->definitions) {
        Term *forward = (*definition)->match.clauses.items[0].bodies.items[0].body;
        forward->entity = table_get(&real->own[SPACE_VALUES].by_name, forward->name);
        if (!forward->entity) refuse_missing(real, term_identifier(forward), "define");
    }
    for (Space space = 0; space < SPACE_COUNT; space++)
        vec_each (entity, boot->exported[space].all) {
            if (table_get(&real->exported[space].by_name, (*entity)->name)) continue;
            Span span = (*entity)->module == boot ? (*entity)->span : boot->syntax->name.span;
            refuse_missing(real, (Identifier){NULL, (*entity)->name, span}, "export");
        }
}
