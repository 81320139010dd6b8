#include "platform/file_name.h"

#include <string.h>

bool file_name_confine(const char *path, char name[FILE_NAME_BYTES]) {
    size_t length = 0, parts_to_cancel = 0;
    while (*(path += strspn(path, "/"))) {
        const char *part = path;
        size_t size = strcspn(part, "/");
        path += size;
        if (size == 1 && part[0] == '.') continue;
        bool upward = size == 2 && part[0] == '.' && part[1] == '.';
        if (upward && parts_to_cancel) {
            while (length && name[--length] != '/') continue;
            parts_to_cancel--;
            continue;
        }
        if (length + size + 2 > FILE_NAME_BYTES) return false;
        if (length) name[length++] = '/';
        memcpy(name + length, upward ? "__" : part, size);
        length += size;
        parts_to_cancel += !upward;
    }
    name[length] = '\0';
    return true;
}
