// Checks that a struct with a flexible array member cannot be a member, as in C.
// g++: it accepts this at the end of a struct
struct Packet { int length; char text[]; };
struct Frame { int id; Packet packet; }; // error: not supported
