// workspace.h: a private temporary folder that is removed however the command ends.
#pragma once

// The absolute path of the folder. The first call makes it and splits the process in two: the caller goes on as a
// child, while the parent waits to remove the folder and then ends as the child did.
const char *workspace_folder(void);
const char *workspace_path(const char *name);

// A name that no other call gives, in this process or another.
const char *workspace_new_name(const char *suffix);
// A descriptor of an empty file with no name.
int workspace_scratch_file(void);
// A plain name for a user's file, whose own name a tool might misread.
const char *workspace_link(const char *path);
