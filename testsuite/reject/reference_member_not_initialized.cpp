// Checks that a constructor initializes each reference member.
struct View {
    int &target;
    View() {} // error
};
int main() {}
