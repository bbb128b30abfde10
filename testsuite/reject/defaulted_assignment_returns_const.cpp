// [dcl.fct.def.default]/2
struct Value {
    const Value &operator=(const Value &) = default; // error: must take a reference and return 'Value &'
};
