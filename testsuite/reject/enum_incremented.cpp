// Checks that an enum has no built-in increment.
enum Day { monday, tuesday };
int main() {
    Day d = monday;
    d++; // error: invalid operand of type 'Day' to '++'
}
