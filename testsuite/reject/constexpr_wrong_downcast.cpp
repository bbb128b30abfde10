// A downcast to a type that the object does not have is not constant.
struct B {};
struct D : B { int n; };
constexpr B b;
constexpr int n = static_cast<const D&>(b).n; // error: an object of type 'B' is used as a 'D'

int main() {}
