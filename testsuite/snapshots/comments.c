/* comments.cpp in C, for LP64. */

// Every comment has its place in the C.

#include <stdio.h>
#include <stdlib.h>

_Static_assert(sizeof(int) == 4 && sizeof(long) == 8 && sizeof(void *) == 8, "translated for LP64");

/* ---- Runtime ---- */

/* Stands in the slot of a pure virtual function. */
static void cxx_pure_virtual(void) {
    fputs("pure virtual method called\n", stderr);
    abort();
}

/* ---- class Account ---- */

typedef struct Account Account;

typedef struct Account__vtable {
    int (*fee)(const Account *this);
    // Closes it for good.
    void (*close)(Account *this); // no default
} Account__vtable;

struct Account {
    const Account__vtable *vptr;
    // after the brace
    int cents; ///< never negative,
    ///< and in euros
    int owner; // The end of the class.
};

// What each kind of account charges.
static inline int Account__fee(const Account *this) {
    return this->cents / 100;
}

static const Account__vtable Account__vtbl = {.fee = Account__fee, .close = (void (*)(Account *))cxx_pure_virtual};

// for the counter
/* in cents */
// unchecked
static inline void Account__ctor(Account *this, int opening) {
    this->vptr = &Account__vtbl;
    this->cents = opening;
    this->owner = 0;
}

// daily
// monthly
static const int limits[2] = {100, 900};

int charge(Account *account) {
    account->vptr->close(account);
    return account->vptr->fee(account) + limits[0];
}
