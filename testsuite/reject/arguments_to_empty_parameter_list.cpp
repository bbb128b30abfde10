// Checks that empty parentheses mean no parameters.
int answer();
int main() {
    return answer(1); // error: takes a different number of arguments
}
