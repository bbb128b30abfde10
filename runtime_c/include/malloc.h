// The traditional home of malloc and free.
#pragma once
#include <bits/c_stdlib.h>
#include <stddef.h>
#include <stdio.h>
