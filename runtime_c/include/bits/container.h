// What every container header begins with.
#pragma once
#include <bits/algobase.h>
#include <bits/allocator.h>
#include <bits/operators.h>
#include <bits/throw.h>
