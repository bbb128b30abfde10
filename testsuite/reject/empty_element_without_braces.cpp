// [dcl.init.aggr]/15: an element without elements takes a clause of its own.
struct Empty {};
struct Pair {
    Empty first;
    int second;
};
Pair pair{1}; // error: cannot convert 'int' to 'Empty'
