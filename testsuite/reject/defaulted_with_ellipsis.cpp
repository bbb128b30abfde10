// [dcl.fct.def.default]/2
struct Value {
    Value(...) = default; // error: cannot be defaulted
};
