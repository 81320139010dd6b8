// cgroup.h: the memory that a container or a service manager allows this process.
#pragma once
#include <stddef.h>

// The least limit of its control group and of those above it, under version 1 or 2. SIZE_MAX if there is none.
// `root` is put in front of every path. It is "", except in a test.
size_t cgroup_memory_limit(const char *root);
