class Account {
public:
    Account(int opening balance) : total(opening) {} // error
    void deposit(int amount) { total += amount } // error
    int balance() const // error
    int limit = 3;
    bool operator==(const Account &other,) const; // error
    int rest() { return total + limit + balance(); }
    int other() { return missing; } // error
private:
    int total;
};
struct Savings : Account {};
int main() {
    Account a(1), b(2);
    a.deposit(3);
    int *p = 1.5; // error
    return a == b || a.balance();
}
