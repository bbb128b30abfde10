// A header that is read once.
#pragma once
struct Operands { int left, right; };
