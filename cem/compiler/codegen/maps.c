#include "compiler/codegen/maps.h"

#include "runtime/layout.h"
#include "support/diagnostic.h"
#include "support/table.h"

#include <inttypes.h>
#include <stdlib.h>

static Buffer *out;
static Table labels;

void maps_start(Buffer *data) {
    out = data;
    labels = (Table){0};
}

static const char *label_for(const Buffer *text) {
    const char *key = intern(buffer_text(text));
    char *label = table_get(&labels, key);
    if (label) return label;
    table_put(&labels, key, label = arena_format("..@map%zu", labels.count));
    buffer_printf(out, "%s:%s\n", label, key);
    return label;
}

static Items of_kind(Items items, ItemKind kind, int (*order)(const void *, const void *)) {
    Items chosen = {0};
    vec_each (item, items)
        if ((*item)->kind == kind) vec_push(&chosen, *item);
    if (chosen.count > 1) qsort(chosen.items, (size_t)chosen.count, sizeof(Item *), order);
    return chosen;
}

static int by_id(const void *a, const void *b) { return (*(Item *const *)a)->id - (*(Item *const *)b)->id; }

static int from_leaf_to_root(const void *a, const void *b) {
    const Item *left = *(Item *const *)a, *right = *(Item *const *)b;
    return left->node->depth != right->node->depth ? right->node->depth - left->node->depth
                                                   : left->index - right->index;
}

// Everything is written in pairs of 32 bits, which keeps each map aligned to 8.
static const char *constant_list(Items needs) {
    Items constants = of_kind(needs, ITEM_CONSTANT, by_id);
    if (!constants.count) return "0";
    Buffer text = {0};
    buffer_puts(&text, "dd ");
    vec_each (constant, constants) buffer_printf(&text, "%s,", (*constant)->label);
    buffer_puts(&text, constants.count % 2 ? "0" : "0,0");
    return label_for(&text);
}

typedef VEC(int) Path;

// Adds a step for one node, folding a run of nodes that are only passed through.
static void add_step(Path *path, int *last_step, const Node *node, Item **slots, int count) {
    int *last = *last_step >= 0 ? &path->items[*last_step] : NULL;
    if (!count && last && last[0] == node->cells && last[1] > MAP_SKIP && last[1] < UINT16_MAX) {
        last[1]++;
        return;
    }
    *last_step = path->count;
    vec_push(path, node->cells);
    vec_push(path, count ? count : MAP_SKIP + 1);
    for (int i = 0; i < count; i++) vec_push(path, slots[i]->index);
}

static Path path_through(const Node *node, Items slots) {
    Path path = {0};
    int last_step = -1, needed = 0;
    for (int next = 0; node && next < slots.count; node = node->parent) {
        Items here = {0};
        for (; next < slots.count && slots.items[next]->node->depth >= node->depth; next++)
            if (slots.items[next]->node == node) vec_push(&here, slots.items[next]);
        add_step(&path, &last_step, node, here.items, here.count);
        if (here.count) needed = path.count;
    }
    path.count = needed;
    return path;
}

static const char *map_label(const char *constants, int selects, Path path) {
    Buffer text = {0};
    buffer_printf(&text, "dd %s,%d", constants, selects);
    do vec_push(&path, 0);
    while (path.count % 4);
    for (int i = 0; i < path.count; i += 2)
        buffer_printf(&text, ",%#x", (unsigned)path.items[i + 1] << 16 | (unsigned)path.items[i]);
    return label_for(&text);
}

const char *closure_map(const Node *environment, Items needs, int selects) {
    return map_label(constant_list(needs), selects,
                     path_through(environment, of_kind(needs, ITEM_SLOT, from_leaf_to_root)));
}

static int frame_index(const Item *item, int words) { return words - 1 - (item->spill - FIRST_SPILL); }

// The first half of a FrameRoot, or NULL if the register keeps nothing alive.
static const char *root_word(const Item *item, Items slots, int words) {
    if (item->kind == ITEM_NODE) {
        Path path = path_through(item->node, slots);
        return path.count ? arena_format("%s+%d", map_label("0", 0, path), ROOT_IS_MAP) : NULL;
    }
    if (item->kind != ITEM_PAYLOAD) return NULL;
    if (item->word.kind == OPERAND_SYMBOL) return item->word.symbol;
    return arena_format("%" PRId64, item->word.kind == OPERAND_INTEGER
                                        ? item->word.integer
                                        : frame_index(item->word.item, words) << 3 | ROOT_IN_FRAME);
}

const char *frame_map(Items survivors, int words, bool updates) {
    if (words > UINT16_MAX) error_fatal("a function keeps more than %d words at once", UINT16_MAX);
    Items slots = of_kind(survivors, ITEM_SLOT, from_leaf_to_root);
    Buffer roots = {0}, text = {0};
    unsigned count = updates;
    if (updates) buffer_printf(&roots, ",%d,0", WORD_ALIAS);
    vec_each (item, survivors) {
        const char *word = root_word(*item, slots, words);
        if (word) buffer_printf(&roots, ",%s,%d", word, frame_index(*item, words));
        count += word != NULL;
    }
    buffer_printf(&text, "dd %s,%#x%s", constant_list(survivors), count << 16 | (unsigned)words, buffer_text(&roots));
    return label_for(&text);
}
