// [dcl.fct.def.default]/2
struct Value {
    Value(const Value &&);
};
Value::Value(const Value &&) = default; // error: has qualifiers that the implicit function would not have
