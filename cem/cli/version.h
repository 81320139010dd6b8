// version.h: which cem this is.
#pragma once

#define CEM_VERSION "0.1.0"
