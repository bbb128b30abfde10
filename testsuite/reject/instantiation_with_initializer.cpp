// Checks [temp.explicit]/4.
template <class T> T n = 0;
template int n<int> = 1; // error: cannot have a definition
int main() {}
