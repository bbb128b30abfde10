// [dcl.init.aggr]/13
struct Node {
    int depth = Node{}.depth; // error: default
};
