#pragma once
#ifdef TUNING
#include <cstdlib>
#define TUNE(name, usual)                                                                     \
    ([] {                                                                                     \
        static const double v = std::getenv(#name) ? std::atof(std::getenv(#name)) : (usual); \
        return v;                                                                             \
    }())
#else
#define TUNE(name, usual) (usual)
#endif
#ifdef TUNING
#include <cstdio>
#define LOG(...) (TUNE(log, 0) ? std::fprintf(stderr, __VA_ARGS__) : 0)
#else
#define LOG(...) (void)0
#endif
