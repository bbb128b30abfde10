// A list that is included once for each meaning of OP.
OP(add, +)
OP(subtract, -)
OP(remainder, %)
OP(shift, <<)
#undef OP
