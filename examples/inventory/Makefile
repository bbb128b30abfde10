# make CXX="unplus build"

CXXFLAGS = -std=c++17 -Wall -MMD -MP

inventory: main.o libitems.a
	$(CXX) $(LDFLAGS) -o $@ main.o -L. -litems

libitems.a: item.o checksum.o
	$(AR) rcs $@ $^

clean:
	$(RM) inventory libitems.a *.o *.d

.PHONY: clean
-include main.d item.d
