// Only the active member of a union may be read.
union U { int i; float f; };
constexpr U u{1};
constexpr float f = u.f; // error: not the active member of its union

int main() {}
