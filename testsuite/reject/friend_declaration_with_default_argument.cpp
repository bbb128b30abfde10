// Checks that only a friend's definition can have default arguments.
struct Cell{ friend int cell(int v,bool neg=false); }; // error: must be a definition
int cell(int v,bool neg){ return v+neg; }
int main(){}
