// std::identity [func.identity].
#pragma once
#include <bits/core.h>

namespace std {

struct __identity {
    using is_transparent = void;
    template <class T> constexpr T&& operator()(T&& value) const noexcept { return std::forward<T>(value); }
};

#if __cplusplus >= 202002L
struct identity : __identity {};
#endif

} // namespace std
