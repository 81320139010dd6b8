// main.c: stands in for libFuzzer, and gives a target each file that is named, once.
#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t length);

static void replay(const char *path) {
    struct stat status;
    FILE *file = fopen(path, "rb");
    if (!file || fstat(fileno(file), &status) != 0) err(1, "%s", path);
    size_t length = status.st_size;
    uint8_t *input = malloc(length + 1);
    if (!input || fread(input, 1, length, file) != length) err(1, "%s", path);
    fclose(file);
    fprintf(stderr, "replaying %s\n", path);
    LLVMFuzzerTestOneInput(input, length);
    free(input);
}

int main(int count, char **paths) {
    if (count < 2) errx(2, "name the inputs to replay");
    for (int i = 1; i < count; i++) replay(paths[i]);
    return 0;
}
