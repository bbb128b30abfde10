// What this header defines in C are keywords in C++.
#pragma once

