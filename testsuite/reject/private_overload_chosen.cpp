// Checks that access is checked after overload resolution.
class Log {
    void write(int) {}
public:
    void write(long) {}
};
int main() {
    Log().write(1); // error: private
}
