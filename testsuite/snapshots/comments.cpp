// Every comment has its place in the C.

class Account { // after the brace
    int cents; ///< never negative,
               ///< and in euros
public: // for the counter
    Account(int opening /* in cents */)
        : cents(opening) // unchecked
    {}
    // What each kind of account charges.
    virtual int fee() const { return cents / 100; }
    // Closes it for good.
    virtual void close() = 0; // no default
    int owner = 0;
    // The end of the class.
};

const int limits[] = {
    100, // daily
    900, // monthly
};

int charge(Account &account) {
    account.close();
    return account.fee() + limits[0];
}
