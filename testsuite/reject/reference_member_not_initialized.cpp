// Checks that a constructor initializes each reference member.
struct View {
    int &target;
    View() {} // error: the constructor leaves the reference or const member 'target' uninitialized
};
int main() {}
