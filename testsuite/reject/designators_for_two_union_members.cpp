// [dcl.init.aggr]/21
union Number {
    int whole;
    double real;
};
Number number{.whole = 1, .real = 2}; // error: two members of one union
