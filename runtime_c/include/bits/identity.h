// std::identity [func.identity].
#pragma once
#include <bits/operators.h>

#if __cplusplus >= 202002L
namespace std {
struct identity : __identity {};
} // namespace std
#endif
