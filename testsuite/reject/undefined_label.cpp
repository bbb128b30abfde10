// Checks that goto needs its label in the same function.
void other() { finish:; }
int main() {
    goto finish; // error: the label 'finish' is used but not defined
}
