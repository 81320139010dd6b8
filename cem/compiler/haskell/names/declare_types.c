// declare_types.c: makes an entity for each type and class of a module and for their members, and files its instances.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "runtime/layout.h"

static Entity *add_child(Entity *parent, Entities *siblings, EntityKind kind, Identifier name) {
    Entity *child = module_define(parent->module, entity_new(kind, name, parent->module));
    child->parent = parent;
    child->index = siblings->count;
    vec_push(siblings, child);
    return child;
}

static void declare_constructor(Entity *type, Variant *variant) {
    if (variant->fields.count + variant->context.count > MAX_FIELDS)
        error_at(variant->name.span, "`%s` has more than the limit of %d fields", variant->name.name, MAX_FIELDS);
    Entity *constructor = add_child(type, &type->members, ENTITY_CONSTRUCTOR, variant->name);
    constructor->variant = variant;
    for (int i = 0; i < variant->fields.count && variant->is_record; i++) {
        Identifier label = variant->fields.items[i].label;
        bool is_shared = entity_child(type, label.name) && entity_field_position(constructor, label.name) == i;
        if (!is_shared) add_child(type, &type->fields, ENTITY_FIELD, label);
    }
}

static void declare_methods(Entity *class) {
    const Block *body = class->declaration->body;
    vec_each (remark, body->remarks) {
        if (remark->kind == REMARK_SIGNATURE) add_child(class, &class->members, ENTITY_METHOD, remark->about);
    }
    if (class->members.count + class->declaration->context.count > MAX_FIELDS)
        error_at(class->span, "`%s` has more than the limit of %d methods", class->name, MAX_FIELDS);
    vec_each (definition, body->definitions) {
        Entity *default_method = declare_method_body(*definition, class->module, class->declaration->parameters);
        Entity *method = entity_child(class, default_method->name);
        if (!method || method->kind != ENTITY_METHOD)
            error_at(default_method->span, "`%s` has no signature in the class `%s`, so it is not a method",
                     default_method->name, class->name);
        if (method->default_method) declare_refuse_twice(method->default_method, default_method->span);
        method->default_method = default_method;
        default_method->parent = class;
    }
    vec_each (remark, body->remarks) {
        Entity *subject = entity_child(class, remark->about.name);
        declare_remark(remark,
                       subject && (subject->kind == ENTITY_METHOD || remark->kind == REMARK_FIXITY) ? subject : NULL,
                       class->module);
    }
    vec_each (method, class->members) {
        if ((*method)->default_method) (*method)->default_method->inlining = (*method)->inlining;
    }
}

Entity *declare_type(Module *module, TypeDeclaration *declaration) {
    Entity *type = declaration->entity = module_define(module, entity_new(ENTITY_TYPE, declaration->name, module));
    type->declaration = declaration;
    vec_each (variant, declaration->variants) declare_constructor(type, *variant);
    vec_each (associated, declaration->associated) {
        Entity *family = declare_type(module, *associated);
        family->parent = type;
        vec_push(&type->associated, family);
    }
    if (declaration->body) declare_methods(type);
    return type;
}

static TypeDeclaration *declaration_about(const Module *module, Identifier about, const char *what) {
    const Entity *type = table_get(&module->own[SPACE_TYPES].by_name, about.name);
    if (!type || type->parent || about.qualifier)
        error_at(about.span, "`%s` has %s, but no declaration beside it\n%s", about.name, what,
                 suggest_among(about.name, module->own[SPACE_TYPES].all));
    return type->declaration;
}

void declare_types(Module *module) {
    TopLevel *top = &module->syntax->top;
    vec_each (declaration, top->types) {
        if (!(*declaration)->entity) declare_type(module, *declaration); // A boot file may have had it declared early.
    }
    vec_each (signature, top->kind_signatures) {
        TypeDeclaration *declaration = declaration_about(module, signature->about, "a kind signature");
        if (declaration->signature)
            error_at(signature->about.span, "`%s` has two kind signatures", signature->about.name);
        declaration->signature = signature->kind;
    }
    vec_each (annotation, top->roles) {
        TypeDeclaration *declaration = declaration_about(module, annotation->about, "a role annotation");
        if (declaration->roles)
            error_at(annotation->about.span, "`%s` has two role annotations", annotation->about.name);
        declaration->roles = annotation;
    }
    vec_each (remark, top->values->remarks) {
        Entity *type =
            remark->kind == REMARK_FIXITY ? table_get(&module->own[SPACE_TYPES].by_name, remark->about.name) : NULL;
        if (type) declare_remark(remark, type, module);
    }
}

// Instances of families

// Within a class or an instance, `class` is that class. The family need not then be in scope.
static Entity *family_of(Module *module, Equation *equation, const Entity *class, DeclarationKind kind) {
    TypeExpr *head = resolve_head(module, equation->left, class);
    Entity *family = head->kind == WRITTEN_CONSTRUCTOR ? head->entity : NULL;
    if (!family || (!entity_declares(family, DECLARES_FAMILY) && !entity_declares(family, DECLARES_DATA_FAMILY)))
        error_at(head->span, "expected the name of a family\nonly `type family` and `data family` can have instances");
    if (!entity_declares(family, kind))
        error_at(head->span, "`%s` is a %s family, so an instance of it starts with `%s`", family->name,
                 kind == DECLARES_FAMILY ? "data" : "type", kind == DECLARES_FAMILY ? "data" : "type");
    if (class && family->parent != class)
        error_at(head->span, "`%s` is not a type of the class `%s`", family->name, class->name);
    if (!class && family->parent)
        error_at(head->span, "`%s` belongs to the class `%s`, so its instances go within the instances of that",
                 family->name, family->parent->name);
    equation->module = module;
    return equation->family = family;
}

static void declare_equation(Module *module, Equation *equation, Instance *instance) {
    Entity *family = family_of(module, equation, instance ? instance->class : NULL, DECLARES_FAMILY);
    if (family->declaration->is_closed)
        error_at(equation->span, "the family `%s` is closed, so all its equations stand after its `where`",
                 family->name);
    equation->instance = instance;
    vec_push(&family->equations, equation);
}

static void declare_own_equations(Entity *type) {
    bool is_class = entity_is_class(type);
    Equations equations = type->declaration->equations;
    for (int i = 0; i < equations.count; i++) {
        Equation *equation = equations.items[i];
        Entity *family = family_of(type->module, equation, is_class ? type : NULL, DECLARES_FAMILY);
        if (!is_class && family != type)
            error_at(equation->span, "expected an equation for `%s`, found one for `%s`", type->name, family->name);
        for (int j = 0; is_class && j < i; j++)
            if (equations.items[j]->family == family) error_at(equation->span, "`%s` has two defaults", family->name);
        if (!is_class) vec_push(&type->equations, equation);
    }
}

static void declare_defaults(Instance *instance) {
    vec_each (fallback, instance->class->declaration->equations) {
        bool is_written = false;
        vec_each (equation, instance->declaration->equations) is_written |= (*equation)->family == (*fallback)->family;
        if (is_written) continue;
        Equation *equation = NEW(Equation, instance->declaration->span, .family = (*fallback)->family,
                                 .module = instance->module, .instance = instance, .from_default = *fallback);
        vec_push(&equation->family->equations, equation);
        vec_push(&instance->module->syntax->top.equations, equation);
    }
}

// Those of a representation are sound as they are made, so the module does not list them for checking.
static void declare_derived_equations(Instance *instance, bool is_generic) {
    vec_each (family, instance->class->associated) {
        if (!entity_declares(*family, DECLARES_FAMILY)) continue;
        Equation *equation = NEW(Equation, instance->declaration->span, .family = *family, .module = instance->module,
                                 .instance = instance, .is_derived = true);
        vec_push(&(*family)->equations, equation);
        if (!is_generic) vec_push(&instance->module->syntax->top.equations, equation);
    }
}

static void declare_data_instance(Module *module, TypeDeclaration *declaration, Instance *instance) {
    Entity *family = family_of(module, declaration->head, instance ? instance->class : NULL, DECLARES_DATA_FAMILY);
    declaration->head->instance = instance;
    declaration->name.name = family->name;
    Entity *type = declaration->entity = entity_new(ENTITY_TYPE, declaration->name, module);
    type->declaration = declaration;
    type->parent = family;
    vec_push(&family->data_instances, type);
    vec_each (variant, declaration->variants) declare_constructor(type, *variant);
}

// Instances of classes

static void declare_instance(Module *module, InstanceDeclaration *declaration, Entity *derived_for) {
    Entity *class = resolve_class_name(module, declaration->type);
    if (!declaration->body && is_standard(class, "Typeable")) return; // Every type has it.
    Instance *instance = NEW(Instance, class, module, declaration, derived_for, .methods = NULL);
    vec_push(&class->instances, instance);
    vec_push(&module->instances, instance);
    TopLevel *top = &module->syntax->top;
    vec_each (equation, declaration->equations) {
        declare_equation(module, *equation, instance);
        vec_push(&top->equations, *equation);
    }
    vec_each (data, declaration->data_instances) {
        declare_data_instance(module, *data, instance);
        vec_push(&top->data_instances, *data);
    }
    bool is_generic = is_standard(class, "Generic") || is_standard(class, "Generic1");
    bool is_empty = declaration->strategy ? declaration->strategy == STRATEGY_ANYCLASS
                                          : module_has(module, EXTENSION_DERIVE_ANY_CLASS) && !is_generic;
    if (declaration->body || is_empty)
        declare_defaults(instance);
    else
        declare_derived_equations(instance, is_generic);
}

static void declare_derived(TypeDeclarations types) {
    vec_each (type, types) {
        vec_each (instance, (*type)->deriving) declare_instance((*type)->entity->module, *instance, (*type)->entity);
    }
}

void declare_instances(Module *module) {
    TopLevel *top = &module->syntax->top;
    vec_each (type, top->types) declare_own_equations((*type)->entity);
    vec_each (equation, top->equations) declare_equation(module, *equation, NULL);
    vec_each (data, top->data_instances) declare_data_instance(module, *data, NULL);
    declare_derived(top->types);
    vec_each (declaration, top->instances) declare_instance(module, *declaration, NULL);
    declare_derived(top->data_instances);
}
