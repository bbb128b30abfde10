// What this header defines in C are keywords in C++.
#pragma once
#define __bool_true_false_are_defined 1
#define _Bool bool
