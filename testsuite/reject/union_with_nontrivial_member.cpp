// Checks that a member with a constructor deletes its union's default one.
struct Text { Text() {} };
union Value { int n; Text text; };
int main() {
    Value v; // error: use of deleted function 'Value::Value()'
}
