// Checks line splices, digraphs, alternative tokens, and comments whose text would be harmful in C.
%:include <cstdio>
%:define JOIN(a, b) a %:%: b
%:define TEXT(a) %:a

static int tab\
le<:3:> = <% 1, 2, 3 %>;

// A line comment may hold */ and /* and a trigraph-like ??! sequence.
static int after_line_comment = 4;
/* A block comment may hold // and "quotes and 'ticks. */
static int after_block_comment = 5; /**/ /***/ /*/ still inside */

struct Flags <%
    unsigned bits;
    Flags operator bitor(Flags other) const <% return <% bits bitor other.bits %>; %>
    bool operator not() const <% return not bits; %>
    compl Flags() <% %>
%>;

int main() <%
    std::printf("%d %d\n", table<:0:>, JOIN(ta, ble)<:2:>);
    std::puts("one \
line");
    std::puts("/* not a comment */ // nor this");
    std::puts(TEXT(<: and :>));
    int n = 1\
2;
    n +\
= after_line_comment/**/+/**/after_block_comment;
    int *p = &n;
    std::printf("%d %d\n", n, 42 / *p);
    n and_eq 0x1d;
    n or_eq 0x40;
    n xor_eq 1;
    std::printf("%d %d %d\n", n, compl n, n not_eq 3 and (n xor n) == 0);
    Flags both = Flags<%1%> | Flags<%4%>;
    std::printf("%u %d\n", both.bits, !both);
    int a = 1, b = 2;
    int c = a+++b;
    std::printf("%d %d %d\n", a, c, - -a + +b - -b);
%>
