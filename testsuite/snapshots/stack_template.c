/* stack_template.cpp in C, for LP64. */

// Each instantiation of a template becomes its own struct, with only the functions that are used.

#include <stdbool.h>
#include <stdio.h>

_Static_assert(sizeof(int) == 4 && sizeof(long) == 8 && sizeof(void *) == 8, "translated for LP64");

/* ---- class Stack<int, 8> ---- */

typedef struct Stack_int_8 {
    int items[8];
    int size;
} Stack_int_8;

static void Stack_int_8__push(Stack_int_8 *this, const int *item) {
    int tmp = *item;
    this->items[this->size++] = tmp;
}

static bool Stack_int_8__empty(const Stack_int_8 *this) {
    return this->size == 0;
}

static int Stack_int_8__pop(Stack_int_8 *this) {
    return this->items[--this->size];
}

static void Stack_int_8__ctor(Stack_int_8 *this) {
    this->size = 0;
}

/* ---- class Stack<const char *, 2> ---- */

typedef struct Stack_const_char_ptr_2 {
    const char *items[2];
    int size;
} Stack_const_char_ptr_2;

static void Stack_const_char_ptr_2__push(Stack_const_char_ptr_2 *this, const char *const *item) {
    this->items[this->size++] = *item;
}

static const char *Stack_const_char_ptr_2__pop(Stack_const_char_ptr_2 *this) {
    return this->items[--this->size];
}

static void Stack_const_char_ptr_2__ctor(Stack_const_char_ptr_2 *this) {
    this->size = 0;
}

int main(void) {
    Stack_int_8 numbers;
    Stack_int_8__ctor(&numbers);
    for (int i = 1; i <= 3; i++)
        Stack_int_8__push(&numbers, &(int){i * i});
    while (!Stack_int_8__empty(&numbers))
        printf("%d\n", Stack_int_8__pop(&numbers));

    // Nothing calls empty() on this one, so it is never instantiated.
    Stack_const_char_ptr_2 words;
    Stack_const_char_ptr_2__ctor(&words);
    Stack_const_char_ptr_2__push(&words, &(const char *){"done"});
    puts(Stack_const_char_ptr_2__pop(&words));
    return 0;
}
