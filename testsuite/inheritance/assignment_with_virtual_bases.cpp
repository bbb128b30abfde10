// Checks user-written copy operations along a diamond, and assignment through a reference to one side.
#include <cstdio>

struct Person {
    int age;
    Person(int a = -1) : age(a) {}
    Person(const Person &o) : age(o.age) { std::printf("Person copy "); }
    Person &operator=(const Person &) = default;
};

struct Student : virtual Person {
    int year;
    Student(int y) : Person(18), year(y) {}
};

struct Teacher : virtual Person {
    int salary;
    Teacher(int s) : Person(40), salary(s) {}
    Teacher(const Teacher &o) : Person(o), salary(o.salary + 1) { std::printf("Teacher copy "); }
    Teacher &operator=(const Teacher &o) { Person::operator=(o); salary = o.salary; return *this; }
};

struct Assistant : Student, Teacher {
    int hours = 10;
    Assistant(int a) : Person(a), Student(4), Teacher(900) {}
    void print() const { std::printf("%d %d %d %d\n", age, year, salary, hours); }
};

struct Careless : Assistant {
    Careless() : Person(30), Assistant(0) {}
    Careless(const Careless &o) : Person(), Assistant(o) {}
};

int main() {
    Assistant a(25);
    Assistant b = a;
    b.print();
    Student &student = b;
    student = Student(1);
    b.print();
    Teacher &teacher = b;
    teacher = Teacher(5);
    b.print();
    Careless c;
    Careless d = c;
    d.print();
    a = c;
    a.print();
    Student only = a;
    std::printf("%d %d\n", only.age, only.year);
}
