// General utilities, with the overloads of <cstdlib> in the global namespace [support.c.headers.other].
#pragma once
#include <cstdlib>

using std::abs, std::div;
