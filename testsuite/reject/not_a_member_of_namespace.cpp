// Checks that a qualified name is looked up in its namespace only.
int helper();
namespace tools { int other(); }
int main() {
    return tools::helper(); // error: 'helper' is not a member of 'tools'
}
