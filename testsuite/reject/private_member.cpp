// Checks that a private member is closed to outsiders.
class Account { int balance = 0; };
int main() {
    Account a;
    return a.balance; // error: private
}
