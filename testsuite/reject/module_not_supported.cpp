// Checks that a module declaration is refused by name.
export module shapes; // error: not supported
